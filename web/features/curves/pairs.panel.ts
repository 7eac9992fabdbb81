import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Group } from "../../api/model.ts";
import type { LinkMatrix, MatrixPair } from "../../api/types.ts";
import { analyseFrame } from "../../state/analyses.ts";
import { curveName, isDoubted } from "../../state/scene.ts";
import { clamp } from "../../state/vector.ts";
import { download } from "../../ui/download.ts";
import { frameStem } from "../../ui/file-stem.ts";
import { formatCount, formatFixed, plural } from "../../ui/format.ts";
import { swatch } from "../../ui/glyph.ts";
import { Job } from "../../ui/job.ts";
import { Panel } from "../../ui/panel.ts";
import { groupsFile, showAlone } from "./groups.ts";
import { textOf, toneOf } from "./pair-text.ts";

/** A long list grows by this many rows at a time. */
const BATCH = 50;
const FIRST_GROUPS = 6;
/** More would not fit. A chosen group has all its names. */
const NAMES_IN_A_ROW = 30;

interface Found {
  matrix: LinkMatrix;
  /** The number of pairs of curves that are linked, in however many images. */
  linked: number;
  unproved: number;
  /** Those with an open curve. */
  integrals: number;
  /** What has no number, then the linked pairs, then the Gauss integrals from the largest down. */
  rows: MatrixPair[];
}

/** What the link matrix has found: the catenated groups, and a list of the pairs. A row selects its own. */
export default class Pairs extends Panel {
  static override heading = "Linked pairs";
  static override topics = ["scene", "selection", "results"] as const;
  static override styles = css`
    .lead {
      font-size: 1.15em;
      font-weight: 600;
    }
    .title {
      margin-top: 0.6em;
      font-weight: 600;
    }
    ul {
      margin: 0.15em 0 0;
      padding: 0;
      list-style: none;
    }
    .title button {
      min-height: 2em;
      margin: 0 2px 0 auto;
      font-weight: 400;
    }
    .group .number {
      margin: 0 0.4em 0 0.25em;
    }
    .members {
      display: grid;
      gap: 0.3em;
      justify-items: start;
      margin: 0.3em 0 0.5em 0.35em;
    }
    .members button {
      color: var(--ls-text);
    }
    .group,
    .pair {
      justify-content: start;
      gap: 0.25em;
      width: 100%;
      min-height: 1.9em;
      padding: 0 0.4em 0 0.1em;
      outline-offset: -2px;
    }
    .pair[aria-pressed="true"] {
      color: inherit;
    }
    .name {
      margin-right: 0.3em;
    }
    .value {
      margin-left: auto;
      font-weight: 600;
    }
  `;

  @state() private listed = BATCH;
  @state() private listsAllGroups = false;
  /** The epoch of the scene in which a group was chosen. It is the one that has the selected curve, in every frame. */
  #narrowedIn: number | undefined;
  #found: Found | undefined;
  #scrolledTo: unknown;
  @state() private groups: Group[] = [];
  readonly #grouping = new Job(
    this,
    () => (this.store.matrix?.pairs.length ? this.store.matrix : undefined),
    async (_, signal) => void (this.groups = await analyseFrame(this.store, "groups", null, { signal })),
    () => this.groups.length > 0 && (this.groups = []),
  );

  protected override willUpdate(): void {
    const { matrix, currentFrame } = this.store;
    if (!matrix || matrix === this.#found?.matrix) return;
    const isClosed = ({ i, j }: MatrixPair): boolean =>
      currentFrame.curves[i]!.closed && currentFrame.curves[j]!.closed;
    const unproved = matrix.pairs.filter(({ status }) => status !== "certified");
    const proved = matrix.pairs.filter((pair) => pair.status === "certified");
    const linked = proved.filter(isClosed);
    const integrals = proved.filter((pair) => !isClosed(pair)).sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
    this.#found = {
      matrix,
      linked: linked.filter(({ i, j }, at) => linked[at - 1]?.i !== i || linked[at - 1]?.j !== j).length,
      unproved: unproved.length,
      integrals: integrals.length,
      rows: [...unproved, ...linked, ...integrals],
    };
  }

  protected override render(): unknown {
    const { matrix, halted } = this.store;
    if (!matrix) return html`<p class="caption">${halted ? "Not computed." : "Computing…"}</p>`;
    const [{ groups }, { epoch, selection }] = [this, this.store];
    const chosen = this.#narrowedIn === epoch ? groups.find(({ curves }) => curves.includes(selection.a)) : undefined;
    const rows = this.#rowsOf(chosen);
    const rest = rows.length - this.listed;
    return html`<div class="body fill scrolls" tabindex="0" role="group" aria-label="Linked pairs">
      ${this.#lead()} ${groups.length > 0 ? this.#groups(groups, chosen) : this.#grouping.problem}
      ${
        rows.length > 0
          ? html`<p class="caption title">
                Pairs${chosen ? ` of group ${formatCount(groups.indexOf(chosen) + 1)}` : ""}
              </p>
              <ul>
                ${rows.slice(0, this.listed).map((pair) => this.#row(pair))}
              </ul>`
          : nothing
      }
      ${rest > 0 ? html`<button class="caption" @click=${() => (this.listed += BATCH)}>Show more (${plural(rest, "pair")})</button>` : nothing}
    </div>`;
  }

  /** A pair that has been selected from elsewhere is brought into sight, without scrolling the page. */
  protected override updated(): void {
    const { selection, hasChosen } = this.store;
    const row = this.renderRoot.querySelector<HTMLElement>('[aria-pressed="true"]');
    if (!row || selection === this.#scrolledTo) return;
    const isFirst = this.#scrolledTo === undefined;
    this.#scrolledTo = selection;
    const body = row.offsetParent;
    if (!body || isFirst || !hasChosen) return;
    body.scrollTop = clamp(body.scrollTop, row.offsetTop + row.offsetHeight - body.clientHeight, row.offsetTop);
  }

  #lead(): unknown {
    const { currentFrame, scene, cell } = this.store;
    const { linked, unproved, integrals } = this.#found!;
    const closed = currentFrame.curves.filter((curve) => curve.closed).length;
    const hasLinks = closed > (cell ? 0 : 1);
    const headline = hasLinks
      ? `${linked > 0 ? plural(linked, "linked pair") : unproved > 0 ? "No proved link" : "No linked pair"} among ${plural(closed, "ring")}`
      : `${plural(currentFrame.curves.length, "curve")}, and no two rings to link`;
    const remarks = [
      hasLinks && cell && "Periodic images are included.",
      hasLinks &&
        (linked + unproved > 0
          ? "Other pairs of rings have Lk\u00a0=\u00a00."
          : "Every pair of rings has Lk\u00a0=\u00a00."),
      integrals > 0 && `A pair with an open curve has a Gauss integral${cell ? ", for the nearest image only" : ""}.`,
    ];
    return html`<p class="lead">${headline}</p>
      <p class="caption">
        ${isDoubted(scene) ? html`<span class="warning">For the curves as read.</span>` : nothing}
        ${unproved > 0 ? html`<span class="warning">${plural(unproved, "pair")} touching or unproved.</span>` : nothing}
        ${remarks.filter(Boolean).join(" ")}
      </p>`;
  }

  #groups(groups: Group[], chosen: Group | undefined): unknown {
    const { store } = this;
    const namesOf = (curves: number[]): string =>
      curves.map((at) => curveName(store.currentFrame.curves, at)).join(", ");
    const item = (group: Group, at: number): unknown => {
      const { curves, isEndless } = group;
      const isChosen = group === chosen;
      const names = isChosen ? "" : namesOf(curves.slice(0, NAMES_IN_A_ROW));
      return html`<li>
        <button class="group" aria-expanded=${isChosen} @click=${() => this.#choose(isChosen ? undefined : group)}>
          <span class="caption number">Group ${formatCount(at + 1)}</span>
          ${plural(curves.length, "ring")}${isEndless ? ", endless through the box" : ""}${names && ":"}
          <span class="caption clipped">${names}</span>
        </button>
        ${
          isChosen
            ? html`<div class="members caption">
                <button class="outlined" @click=${() => showAlone(store, group, at + 1)}>Show this group alone</button>
                <p>${namesOf(curves)}</p>
              </div>`
            : nothing
        }
      </li>`;
    };
    const count = this.listsAllGroups ? groups.length : FIRST_GROUPS;
    const more = (): void => void (this.listsAllGroups = !this.listsAllGroups);
    return html`<div class="inline title caption">
        <p>${plural(groups.length, "catenated group")}</p>
        <button class="outlined" title="Every ring of every group" @click=${() => this.#export()}>Save CSV</button>
      </div>
      <ul>
        ${groups.map((group, at) => (at < count || group === chosen ? item(group, at) : nothing))}
      </ul>
      ${
        groups.length > FIRST_GROUPS
          ? html`<button class="caption" @click=${more}>
              ${this.listsAllGroups ? "Show only the largest groups" : `Show all ${plural(groups.length, "group")}`}
            </button>`
          : nothing
      }`;
  }

  /** Selects a linked pair of the group, unless one is selected already. */
  #choose(group: Group | undefined): void {
    this.#narrowedIn = group && this.store.epoch;
    this.requestUpdate();
    if (!group) return;
    const linked = this.#rowsOf(group).filter(({ status }) => status === "certified");
    const { i, j, shift } = linked.find((pair) => this.#isSelected(pair)) ?? linked[0]!;
    this.store.select(i, j, shift);
    // The group stays in sight, and not its pair.
    this.#scrolledTo = this.store.selection;
  }

  #rowsOf(group: Group | undefined): MatrixPair[] {
    const [{ rows }, members] = [this.#found!, new Set(group?.curves)];
    return group ? rows.filter(({ i, j }) => members.has(i) && members.has(j)) : rows;
  }

  async #export(): Promise<void> {
    const { store } = this;
    const name = `${frameStem(store)}-groups.csv`;
    const file = await store.notices.run(`Writing ${name}`, (task) => groupsFile(store, task));
    if (file) download(name, file);
  }

  #isSelected({ i, j, shift }: MatrixPair): boolean {
    const { selection, placement } = this.store;
    const [a, b] = selection.b === undefined ? [] : this.store.matrixPlace;
    const sign = a === i && b === j ? 1 : a === j && b === i ? -1 : 0;
    return sign !== 0 && (!shift || shift.every((count, axis) => sign * count === placement?.shift?.[axis]));
  }

  #row(pair: MatrixPair): unknown {
    const { store } = this;
    const { i, j, shift, status } = pair;
    const name = (index: number): unknown =>
      html`${swatch(store, index)}<span class="name clipped">${curveName(store.currentFrame.curves, index)}</span>`;
    const image = shift?.some(Boolean) ? `Image ${shift.map((count) => formatFixed(count)).join(", ")}` : undefined;
    const value = status === "certified" ? textOf(pair, 3) : status === "intersecting" ? "touch" : "unproved";
    return html`<li>
      <button
        class="pair"
        title=${image ?? nothing}
        aria-pressed=${this.#isSelected(pair)}
        @click=${() => store.select(i, j, shift)}
      >
        ${name(i)} ${i === j ? html`<span class="name clipped">and its own image</span>` : name(j)}
        <span class="value number ${toneOf(pair)}">${value}</span>
      </button>
    </li>`;
  }
}
