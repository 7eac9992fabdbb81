// The row under a trajectory's plot, which goes to each change of a linking number.
import { html } from "lit";
import { curveName, frameNumber } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { formatCount } from "../../ui/format.ts";
import { BACK, FORWARD, iconButton } from "../../ui/glyph.ts";
import type { Change, LinkHistory } from "./link-history.ts";

export { LinkHistory } from "./link-history.ts";

function describe({ scene, currentFrame: { curves } }: Store, { frame, i, j, before, after }: Change): string {
  const pair = `${curveName(curves, i)} and ${i === j ? "its own image" : curveName(curves, j)}`;
  const areNumbers = /\d/.test(before) && /\d/.test(after);
  const event = !areNumbers ? "" : after === "0" ? " come apart" : before === "0" ? " become linked" : "";
  return `Frame ${formatCount(frameNumber(scene, frame))}: ${pair}${event}, Lk ${before} → ${after}`;
}

export function changesRow(store: Store, history: LinkHistory, goTo: (frame: number) => Promise<void>): unknown {
  const { changes, isComplete } = history;
  if (changes.length === 0) {
    const searched = history.counts.findIndex(Number.isNaN);
    const extent = isComplete
      ? "any frame"
      : `the first ${formatCount(searched < 0 ? history.counts.length : searched)} frames`;
    return html`<p>No linking number changes in ${extent}.</p>`;
  }
  const [low, high] = store.matrixPlace.sort((x, y) => x - y);
  const here = changes.findIndex(({ frame, i, j }) => frame === store.frame && i === low && j === high);
  const coming = changes.findIndex(({ frame }) => frame >= store.frame);
  const next = here >= 0 ? here + 1 : coming < 0 ? changes.length : coming;
  const previous = here >= 0 ? here - 1 : next - 1;
  const shown = here >= 0 ? here : Math.min(next, changes.length - 1);
  const show = async (index: number): Promise<void> => {
    const { frame, i, j } = changes[index]!;
    await goTo(frame);
    if (store.frame !== frame) return;
    store.select(i, i === j ? store.currentFrame.curves.length : j);
    store.notices.announce(describe(store, changes[index]!));
  };
  return html`
    ${iconButton("Previous change", BACK, () => void show(previous), previous < 0)}
    ${iconButton("Next change", FORWARD, () => void show(next), next >= changes.length)}
    <button class="change" aria-current=${here >= 0} @click=${() => show(shown)}>
      ${describe(store, changes[shown]!)}
    </button>
    <span class="number"
      >${formatCount(shown + 1)} of ${formatCount(changes.length)}${isComplete ? "" : " so far"}</span
    >
  `;
}
