import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { HELICAL_REPEAT, HELICAL_REPEATS, type TwistNumbers } from "../../api/model.ts";
import { isDuplexSelected, twistInputs, twistOfSelection } from "../../state/duplex.ts";
import { formatFixed, formatSigned } from "../../ui/format.ts";
import { Job } from "../../ui/job.ts";
import { type Area, Panel } from "../../ui/panel.ts";

/** How the linking of a duplex divides into twist and writhe. The verdict shows it with the number. */
export default class Twist extends Panel {
  static override area: Area = "side";
  static override topics = ["scene", "selection", "layout"] as const;
  static override styles = css`
    :host {
      display: grid;
      gap: 0.3em;
    }
    .equation {
      min-height: 1.4em;
      font: 500 1.15em / 1.4 var(--ls-math);
    }
    .equation.leading {
      font-size: 1.4em;
    }
    .equation span {
      white-space: nowrap;
    }
    input {
      width: 4.6em;
      min-height: 1.8em;
      padding-block: 0;
    }
  `;

  readonly #job = new Job(
    this,
    () => (isDuplexSelected(this.store) ? twistInputs(this.store) : undefined),
    (_, signal) => twistOfSelection(this.store, signal),
  );

  #equation({ link, twist, writhe, closed, addsUp }: TwistNumbers): unknown {
    const sum = `${formatFixed(twist, 3)} ${formatSigned(writhe, 3).replace(/^[+−]?/, (sign) => `${sign || "+"} `)}`;
    if (!closed) return html`<span>Tw + Wr ≈ ${sum}</span> <span>= ${formatFixed(link, 3)}</span>`;
    return html`<span>${addsUp ? "Lk = " : ""}Tw + Wr</span> <span>≈ ${sum}</span>`;
  }

  #setRepeat({ target }: Event): void {
    const input = target as HTMLInputElement;
    if (input.value !== "" && input.reportValidity()) this.store.setLayout({ helicalRepeat: input.valueAsNumber });
    else if (input.value === "") this.requestUpdate();
  }

  protected override render(): unknown {
    const { value: found, problem } = this.#job;
    if (problem) return html`<p class="caption warning">${problem}</p>`;
    const [least, most] = HELICAL_REPEATS;
    const mismatch = html`<p class="caption warning">
      The strands do not keep to their axis here, so Tw and Wr do not add up to Lk.
    </p>`;
    return html`<p class="equation ${this.store.selected.every(({ closed }) => closed) ? "" : "leading"}">
        ${found ? this.#equation(found) : nothing}
      </p>
      ${found?.addsUp === false ? mismatch : nothing}
      <p class="caption">
        The twist, Tw, counts the strands’ turns about their axis. The writhe, Wr, measures how that axis coils.
      </p>
      <label class="caption">
        If relaxed DNA has
        <input
          type="number"
          aria-label="Helical repeat, in base pairs per turn"
          min=${least}
          max=${most}
          step="any"
          .value=${live(String(this.store.layout.helicalRepeat ?? HELICAL_REPEAT))}
          @change=${this.#setRepeat}
        />
        base pairs per turn, the superhelical density is
        <b class="number density">σ&nbsp;≈&nbsp;${found ? formatSigned(found.superhelicalDensity, 3) : "…"}</b>.
      </label>`;
  }
}
