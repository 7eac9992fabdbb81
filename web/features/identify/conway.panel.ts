import { css, html, nothing } from "lit";
import { Panel } from "../../ui/panel.ts";
import { TypeController } from "./identifier.ts";
import { typesetPolynomial } from "./polynomials.ts";
import { namesOf, separation, summary } from "./wording.ts";

const MAX_SHOWN_TERMS = 8;

/** The Conway polynomial alone, with what is proved of pulling the loops apart. */
export default class Conway extends Panel {
  static override heading = "Conway polynomial";
  static override wide = true;
  static override topics = ["scene", "selection", "results"] as const;
  static override styles = css`
    :host {
      display: flex;
      gap: 1.2em;
      align-items: center;
      min-height: 4.2em;
    }
    .polynomial {
      font: 2em / 1.2 var(--ls-math);
    }
  `;

  readonly #type = new TypeController(this);

  protected override render(): unknown {
    const { finding } = this.#type;
    if (finding.status !== "certified") return html`<p class="caption">${summary(this.store, finding)}</p>`;
    const [proved] = separation(finding, namesOf(this.store), this.store.cell !== undefined);
    const { conway } = finding;
    return html`<p class="polynomial">
        ${typesetPolynomial(conway.slice(0, MAX_SHOWN_TERMS), "z")}${conway.length > MAX_SHOWN_TERMS ? " …" : ""}
      </p>
      ${proved ? html`<p><b>${proved.claim}</b><br /><span class="caption">${proved.reason}</span></p>` : nothing}`;
  }
}
