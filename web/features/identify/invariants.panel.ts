import { css, html, nothing } from "lit";
import { isDoubted } from "../../state/scene.ts";
import { iconButton } from "../../ui/glyph.ts";
import { Panel } from "../../ui/panel.ts";
import { revealCard } from "../../ui/reveal-card.ts";
import { TypeController } from "./identifier.ts";
import { plainPolynomial, typesetPolynomial } from "./polynomials.ts";
import { claimsOf, namesOf, summary } from "./wording.ts";

const COPY = "M7.5 7.5h9v9h-9zM12.5 7.5v-4h-9v9h4";
/** More than this is copied whole, but not shown. */
const MAX_SHOWN_TERMS = 60;
const MAX_SHOWN_CHARACTERS = 400;

/** A link's polynomials, the reason for each claim about it, and its codes. */
export default class Invariants extends Panel {
  static override heading = "Link type";
  static override topics = ["scene", "selection", "results"] as const;
  static override styles = css`
    .body > p {
      margin-bottom: 0.4em;
    }
    dl {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      gap: 0 0.7em;
      margin: 0.6em 0 0.3em;
      padding-top: 0.3em;
      border-top: 1px solid var(--ls-line);
    }
    dt,
    dd > span {
      padding-top: 0.35em;
    }
    dt.caption {
      line-height: 1.8;
    }
    dd {
      display: flex;
      align-items: start;
      justify-content: space-between;
      margin: 0;
    }
    dd button {
      color: var(--ls-muted);
      outline-offset: -2px;
    }
    sup {
      font-size: 0.75em;
      line-height: 0;
    }
    code {
      font: 0.85em var(--ls-mono);
    }
  `;

  readonly #type = new TypeController(this);

  override connectedCallback(): void {
    super.connectedCallback();
    revealCard(this);
  }

  protected override render(): unknown {
    const { store } = this;
    const { finding } = this.#type;
    if (finding.status !== "certified" && finding.status !== "uncertified") {
      return html`<p class="caption">
        ${summary(store, finding) || (store.curves.length > 0 ? "Identifying…" : "No curves yet.")}
      </p>`;
    }
    const names = namesOf(store);
    const certified = finding.status === "certified" ? finding : undefined;
    const single = (code: number[][]): unknown => (names.length === 1 ? (code[0] ?? []) : code);
    const bare = certified ? names.length - certified.gauss.length : 0;
    return html`<div class="body fill scrolls" tabindex="0" role="group" aria-label="Claims, polynomials and codes">
      ${names.length < store.curves.length ? html`<p class="caption">For the selection: ${names.join(" and ")}.</p>` : nothing}
      ${isDoubted(store.scene) ? html`<p class="caption warning">For the curves as read.</p>` : nothing}
      ${claimsOf(finding, names, store.cell !== undefined).map(({ claim, reason }) => html`<p>${claim} <span class="caption">${reason}</span></p>`)}
      <dl>
        ${certified?.names.length ? this.#row("Name", certified.names.join(", "), certified.names.join(", ")) : nothing}
        ${certified && [this.#polynomial("HOMFLY-PT", certified.homfly, "vz"), this.#polynomial("Jones", certified.jones, "t"), this.#polynomial("Conway", certified.conway, "z")]}
        ${this.#code("PD code", finding.pd)}
        ${certified && [this.#code("Gauss code", single(certified.gauss)), this.#code("DT code", single(certified.dt))]}
      </dl>
      ${bare > 0 && finding.pd.length > 0 ? html`<p class="caption">The codes leave out the loops that have no crossing.</p>` : nothing}
    </div>`;
  }

  #polynomial(label: string, terms: number[][], variables: string): unknown {
    const shown = [
      typesetPolynomial(terms.slice(0, MAX_SHOWN_TERMS), variables),
      terms.length > MAX_SHOWN_TERMS ? " …" : "",
    ];
    return this.#row(label, shown, plainPolynomial(terms, variables));
  }

  #code(label: string, code: unknown): unknown {
    const text = JSON.stringify(code);
    const start = text.slice(0, MAX_SHOWN_CHARACTERS).replaceAll("],", "], ");
    return this.#row(label, html`<code>${start}${text.length > MAX_SHOWN_CHARACTERS ? " …" : ""}</code>`, text);
  }

  #row(label: string, shown: unknown, text: string): unknown {
    const { notices } = this.store;
    const copy = async (): Promise<void> => {
      try {
        await navigator.clipboard.writeText(text);
        notices.say(`${label} copied.`);
      } catch {
        notices.say("The browser did not allow copying. Select the text, and copy it with the keyboard.");
      }
    };
    return html`<dt class="caption">${label}</dt>
      <dd><span>${shown}</span>${iconButton(`Copy ${label}`, COPY, () => void copy())}</dd>`;
  }
}
