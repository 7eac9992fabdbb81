import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { Finding } from "../../api/types.ts";
import { curveName, type SceneCurve, segmentCount } from "../../state/scene.ts";
import type { Topic } from "../../state/topics.ts";
import { plural } from "../../ui/format.ts";
import { Panel } from "../../ui/panel.ts";
import { sampleFormula } from "../../wasm/studio.js";
import { withCurveSet } from "./engine.ts";
import { withStudio } from "./load.ts";

const TREFOIL = { x: "sin t + 2 sin 2t", y: "cos t - 2 cos 2t", z: "-sin 3t", from: "0", to: "2pi", segments: "120" };

type Field = keyof typeof TREFOIL;

interface Fault {
  field: Field;
  start: number;
  end: number;
  message: string;
}

interface Sampled {
  curve: SceneCurve;
  /** How far rounding can have moved its points. */
  rounding: number;
}

function doubtsOn(curves: readonly SceneCurve[], rounding: number): Finding[] {
  const doubt = withCurveSet(curves, (set) => set.roundingDoubt(rounding) as Finding | undefined);
  return doubt ? [doubt] : [];
}

const LABELS: Record<Field, string> = {
  x: "x(t) =",
  y: "y(t) =",
  z: "z(t) =",
  from: "t from",
  to: "to",
  segments: "Segments",
};
/** Characters shown on each side of a fault. */
const CONTEXT = 24;

/** A curve typed as x(t), y(t), z(t). */
export default class FormulaPanel extends Panel {
  static override topics: readonly Topic[] = ["scene"];
  static override heading = "Type a curve";
  static override wide = true;
  static override styles = css`
    form {
      display: grid;
      gap: 0.5em;
    }
    .row {
      gap: 0.5em 1em;
    }
    .coordinates {
      align-items: start;
    }
    .coordinates > div {
      flex: 1 1 16em;
      min-width: 0;
    }
    label {
      white-space: nowrap;
    }
    input {
      flex: 1;
      width: 5em;
      font-family: var(--ls-mono);
    }
    input[aria-invalid="true"] {
      border-color: var(--ls-warning);
      outline-color: var(--ls-warning);
    }
    .fault {
      margin-top: 0.2em;
      font-size: 0.92em;
      overflow-wrap: anywhere;
    }
    code {
      color: var(--ls-text);
      font-family: var(--ls-mono);
      white-space: pre-wrap;
    }
    mark {
      color: var(--ls-background);
      background: var(--ls-warning);
    }
  `;

  @state() private texts = TREFOIL;
  @state() private fault: Fault | undefined;
  @state() private outcome = "";
  /** The points of the curve that was last made here. While it is in the scene, it can be updated. */
  #made: Float64Array | undefined;

  protected override render(): TemplateResult {
    const { curves } = this.store;
    const index = curves.findIndex(({ points }) => points === this.#made);
    const submit = (event: Event): void => {
      event.preventDefault();
      this.#apply(index < 0 ? curves.length : index);
    };
    const button = (name: string, place: number | undefined): TemplateResult =>
      html`<button type="button" class="outlined" @click=${() => this.#apply(place)}>${name}</button>`;
    return html`<form @submit=${submit}>
      <div class="row coordinates">
        ${(["x", "y", "z"] as const).map((field) => html`<div>${this.#input(field)}${this.#fault([field])}</div>`)}
      </div>
      <div class="row">
        ${this.#input("from")} ${this.#input("to")} ${this.#input("segments")}
        <span class="row">
          <button class="primary">${index < 0 ? "Add to scene" : `Update ${curveName(curves, index)}`}</button>
          ${index < 0 ? nothing : button("Add as new", curves.length)} ${button("Show alone", undefined)}
        </span>
        <span class="caption" role="status">${index < 0 ? nothing : this.outcome}</span>
      </div>
      ${this.#fault(["from", "to", "segments"])}
    </form>`;
  }

  #input(field: Field): TemplateResult {
    const isFaulty = this.fault?.field === field;
    const type = (event: Event): void => {
      this.texts = { ...this.texts, [field]: (event.target as HTMLInputElement).value };
      if (this.fault) withStudio(this.store, () => this.#sample());
    };
    return html`<label class="inline">
      ${LABELS[field]}
      <input
        name=${field}
        .value=${this.texts[field]}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${isFaulty}
        aria-describedby=${isFaulty ? "fault" : nothing}
        @input=${type}
      />
    </label>`;
  }

  #fault(fields: readonly Field[]): unknown {
    if (!this.fault || !fields.includes(this.fault.field)) return nothing;
    const { field, start, end, message } = this.fault;
    const text = this.texts[field];
    const before = text.slice(Math.max(start - CONTEXT, 0), start);
    const culprit = text.slice(start, Math.min(end, start + 2 * CONTEXT)) || " ";
    const after = end > start + 2 * CONTEXT ? "…" : text.slice(end, end + CONTEXT);
    return html`<p id="fault" class="fault warning" role="alert">
      <code aria-hidden="true">${before}<mark>${culprit}</mark>${after}</code>
      <span class="unseen">Character ${start + 1}:</span> ${message}
    </p>`;
  }

  #sample(): Sampled | undefined {
    const { x, y, z, from, to, segments } = this.texts;
    const sampled = sampleFormula(x, y, z, from, to, segments) as Sampled | Fault;
    this.fault = "message" in sampled ? sampled : undefined;
    return "message" in sampled ? undefined : sampled;
  }

  /** Puts the curve at this place in the scene or, without one, in a scene of its own. */
  #apply(place: number | undefined): void {
    const { store } = this;
    withStudio(store, () => {
      const sampled = this.#sample();
      if (!sampled) return this.#pointAt(this.fault!);
      const curve = { points: sampled.curve.points, closed: sampled.curve.closed };
      if (place === undefined || store.curves.length === 0) {
        store.load({ curves: [curve], findings: doubtsOn([curve], sampled.rounding) });
      } else {
        const isNew = place === store.curves.length;
        const selection = isNew ? { a: place - 1, b: place } : store.selection;
        const curves = store.curves.toSpliced(place, 1, curve);
        store.edit(curves, { selection, vertices: "new", doubts: doubtsOn(curves, sampled.rounding) });
        store.fit();
      }
      this.#made = store.curves[place ?? 0]?.points;
      const size = plural(segmentCount(curve), "segment");
      this.outcome = curve.closed ? `A closed loop of ${size}.` : `An open curve of ${size}: its ends do not meet.`;
    });
  }

  #pointAt({ field, start, end }: Fault): void {
    const input = this.renderRoot.querySelector<HTMLInputElement>(`[name=${field}]`)!;
    input.focus();
    input.setSelectionRange(start, end);
  }
}
