import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { ReadOptions } from "../../api/files/types.ts";
import type { Reading } from "../../api/model.ts";
import { doubtsOf, notesOf } from "../../state/scene.ts";
import { readAgain } from "../../state/sources.ts";
import { dropdown } from "../../ui/dropdown.ts";
import { Panel } from "../../ui/panel.ts";
import { remedyButton } from "../../ui/remedy.ts";
import { revealCard } from "../../ui/reveal-card.ts";
import { type Field, FIELDS, withoutFiles } from "./fields.ts";

const ENDS: [label: string, closed: boolean | undefined][] = [
  ["As read", undefined],
  ["All closed", true],
  ["All open", false],
];

const SYMMETRIES: [symmetry: boolean | undefined, label: string][] = [
  [undefined, "As in the file"],
  [true, "Stellarator symmetry"],
  [false, "None"],
];

/** What was made of the file, and the options that read it another way. Each change is shown at once. */
export default class ReadingPanel extends Panel {
  static override heading = "How this was read";
  static override topics = ["scene"] as const;
  static override styles = [
    Panel.styles,
    css`
      .body {
        position: absolute;
        inset: 0;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.5em;
        align-content: start;
        padding: 2px 2px 0.5em;
        overflow: hidden auto;
        overflow-wrap: anywhere;
        scrollbar-width: thin;
      }
      .options {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        gap: 0.3em 0.7em;
        align-items: center;
      }
      .options > label {
        display: contents;
      }
      .options .row {
        gap: 0.2em;
      }
      .options button {
        min-height: 2em;
        padding: 0 0.5em;
      }
      .options .whole {
        display: flex;
        grid-column: 1 / -1;
        gap: 0.4em;
        align-items: center;
        min-height: 24px;
      }
      .names {
        grid-column: 2;
      }
      .doubt {
        display: grid;
        justify-items: start;
        gap: 0.3em;
        padding-left: 0.8em;
        border-left: 3px solid var(--ls-warning);
        font-size: 0.88em;
      }
    `,
  ];

  @state() private problem = "";
  #epoch: number | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    revealCard(this);
  }

  protected override willUpdate(): void {
    if (this.store.epoch !== this.#epoch) this.problem = "";
    this.#epoch = this.store.epoch;
  }

  protected override render(): unknown {
    const { store } = this;
    const { files, reading } = store.scene;
    const [summary, ...assumed] = notesOf(store.scene).map(({ text }) => text);
    return html`<div class="body" tabindex="0" role="group" aria-label="Reading">
      ${summary ? html`<p class="caption">${summary}</p>` : nothing}
      ${files && reading ? keyed(files, this.#options(reading)) : html`<p class="caption">${withoutFiles(reading)}</p>`}
      <p class="caption warning" role="alert" ?hidden=${!this.problem}>${this.problem}</p>
      ${doubtsOf(store.scene).map(
        (doubt) =>
          html`<div class="doubt">
            <p>${doubt.text}</p>
            ${remedyButton(store, doubt)}
          </div>`,
      )}
      ${assumed.map((note) => html`<p class="caption">${note}</p>`)}
    </div>`;
  }

  #options({ options, choices }: Reading): unknown {
    const ends = ([label, closed]: (typeof ENDS)[number]): unknown =>
      html`<button class="outlined" aria-pressed=${options.closed === closed} @click=${() => this.#read({ closed })}>
        ${label}
      </button>`;
    const unwrap = ({ target }: Event): void =>
      this.#read({ unwrap: (target as HTMLInputElement).checked && undefined });
    const names = choices?.atoms ?? [];
    return html`<div class="options">
      ${choices?.assemblies ? this.#assemblies(choices.assemblies, options) : nothing}
      ${choices?.coils ? this.#coils(options) : nothing}
      <span id="ends">Curves</span>
      <div class="row" role="group" aria-labelledby="ends">${ENDS.map(ends)}</div>
      ${this.#field(FIELDS.split, options)}
      ${names.length > 0 ? [this.#field(FIELDS.atoms, options), html`<p class="names caption">In the file: ${names.join(", ")}</p>`] : nothing}
      ${choices?.columns ? this.#field(FIELDS.columns, options) : nothing}
      ${this.store.frameCount > 1 || options.frames ? this.#field(FIELDS.frames, options) : nothing}
      ${
        choices?.cell
          ? html`<label class="whole">
              <input type="checkbox" .checked=${live(options.unwrap !== false)} @change=${unwrap} />
              Unwrap in the periodic box
            </label>`
          : nothing
      }
    </div>`;
  }

  #assemblies(count: number, options: ReadOptions): unknown {
    const built = Array.from(
      { length: Math.max(count, options.assembly ?? 0) },
      (_, at) => [at + 1, `Assembly ${at + 1}`] as const,
    );
    const all = [[undefined, "The chains as listed"] as const, ...built];
    return html`<span aria-hidden="true">Assembly</span>
      ${dropdown<number | undefined>("Assembly", all, options.assembly, (assembly) => this.#read({ assembly }))}`;
  }

  #coils(options: ReadOptions): unknown {
    const set = (stellaratorSymmetry: boolean | undefined): void => this.#read({ stellaratorSymmetry });
    return html`${this.#field(FIELDS.fieldPeriods, options)}
      <span aria-hidden="true">Symmetry</span> ${dropdown("Symmetry", SYMMETRIES, options.stellaratorSymmetry, set)}`;
  }

  #field(field: Field, options: ReadOptions): unknown {
    const change = ({ target }: Event): void => {
      const text = (target as HTMLInputElement).value.trim();
      try {
        this.#read(text ? field.read(text) : { [field.option]: undefined });
      } catch (error) {
        this.problem = (error as Error).message;
      }
    };
    return html`<label>
      <span>${field.label}</span>
      <input
        autocapitalize="off"
        spellcheck="false"
        placeholder=${field.placeholder}
        .value=${field.text(options)}
        @change=${change}
      />
    </label>`;
  }

  /** If the file cannot be read so, the figure says why, and the scene stays. */
  #read(change: ReadOptions): void {
    this.problem = "";
    void readAgain(this.store, change).then(() => this.requestUpdate());
  }
}
