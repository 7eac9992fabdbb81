import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export interface Range {
  label: string;
  min: number;
  max: number;
  step: number;
  value: number;
  /** The value as it is shown and spoken. */
  text: string;
  set: (value: number) => void;
}

/** A slider under its name and its value. */
export function range({ label, min, max, step, value, text, set }: Range): TemplateResult {
  return html`<label class="range">
    <span class="caption">${label}</span>
    <b class="number" aria-hidden="true">${text}</b>
    <input
      type="range"
      min=${min}
      max=${max}
      step=${step}
      .value=${live(String(value))}
      aria-valuetext=${text}
      @input=${(event: Event) => set((event.target as HTMLInputElement).valueAsNumber)}
    />
  </label>`;
}

export const rangeStyles = css`
  .range {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: baseline;
  }
  .range input {
    grid-column: 1 / -1;
    width: 100%;
    height: 24px;
    margin: 0;
  }
`;
