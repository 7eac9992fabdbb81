import { css } from "lit";

/** The look of buttons, fields and small print, the same in every panel. Sizes are in em, to grow on a projector. */
export const controls = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--ls-accent);
    outline-offset: 1px;
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h2,
  h3 {
    font-size: 1em;
    font-weight: 600;
  }
  a {
    color: var(--ls-accent);
  }
  var {
    font-family: var(--ls-math);
    font-size: 1.12em;
  }
  button,
  select,
  input,
  textarea {
    font: inherit;
    color: inherit;
    accent-color: var(--ls-accent);
  }
  button,
  select {
    min-height: 2.3em;
    padding: 0 0.7em;
    border: 1px solid transparent;
    border-radius: var(--ls-radius);
    background: none;
    cursor: pointer;
  }
  button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    white-space: nowrap;
  }
  summary,
  label:has([type="checkbox"]) {
    cursor: pointer;
  }
  option {
    background: var(--ls-background);
  }
  button:has(> .clipped) {
    max-width: 100%;
  }
  button.icon {
    flex: none;
    width: 2.3em;
    padding: 0;
  }
  button.outlined,
  select {
    border-color: var(--ls-line);
  }
  @media (hover: hover) {
    :where(button:enabled, select):hover {
      background: color-mix(in srgb, var(--ls-text) 7%, transparent);
    }
  }
  button:is([aria-pressed="true"], [aria-expanded="true"]) {
    color: var(--ls-accent);
    background: color-mix(in srgb, var(--ls-accent) 10%, transparent);
  }
  button.primary {
    color: var(--ls-background);
    background: var(--ls-text);
  }
  :is(button, input):disabled,
  [aria-disabled="true"] {
    opacity: 0.38;
    cursor: default;
  }
  input:is([type="text"], [type="number"], [type="url"], :not([type])),
  textarea {
    min-width: 0;
    padding: 0.35em 0.55em;
    border: 1px solid var(--ls-line);
    border-radius: var(--ls-radius);
    background: var(--ls-background);
  }
  svg.glyph {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .row,
  .inline {
    display: flex;
    gap: 0.4em;
    align-items: center;
  }
  .row {
    flex-wrap: wrap;
  }
  .halo {
    stroke: var(--ls-background);
    stroke-width: 4;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .fill {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .scrolls {
    overflow: hidden auto;
    overflow-wrap: anywhere;
  }
  .clipped {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* In a row of names, the long ones give way first. */
  :is(.inline, button) > .clipped {
    flex: 1 1 0;
    max-width: max-content;
  }
  .caption {
    color: var(--ls-muted);
    font-size: 0.88em;
  }
  .number {
    font-variant-numeric: tabular-nums;
  }
  .plus {
    color: var(--ls-plus);
  }
  .minus {
    color: var(--ls-minus);
  }
  .warning {
    color: var(--ls-warning);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation-duration: 0s !important;
      transition: none !important;
    }
  }
`;
