// Holds a figure's place, and shows its fallback content, until the figure is ready.

const STYLES = /* css */ `
  :host { display: block; contain: layout style; }
  :host([hidden]) { display: none; }
  .box { display: grid; grid-template: 100% / 100%; height: 100%; break-inside: avoid; }
  .box > * { grid-area: 1 / 1; }
  .box:not(.ready) > [part] { visibility: hidden; contain: size; }
  [part~="status"] { visibility: visible; }
  .ready .fallback { display: none; }
  .placeholder { position: relative; overflow: hidden; container-type: inline-size;
    font-size: var(--linkscope-font-size, 14px); }
  .placeholder::before { content: ""; display: block; height: var(--ls-wide); }
  @container (width < 40em) { .placeholder::before { height: var(--ls-narrow); } }
  .fallback { position: absolute; inset: 0; display: grid; place-content: center; container-type: size;
    text-align: center; border: 1px solid #8884; border-radius: 8px; }
  slot { display: block; }
  ::slotted(:is(img, svg)) { max-width: 100cqw; max-height: calc(100cqh - 4em); object-fit: contain; }`;

/**
 * The most that each panel adds to the height of a stacked figure, in em, for one or two curves. Those with 0 lie on
 * the stage, or are shown for some scenes only. Any other panel is a card.
 */
const HEIGHTS: Record<string, number> = {
  stage: 0,
  verdict: 8,
  identify: 3.6,
  dial: 16.6,
  curves: 3,
  transport: 6,
  matrix: 0,
  frames: 0,
  pairs: 0,
  doubts: 0,
  film: 0,
};
const CARD = 20.5;
const TOOLBAR = 2.4;
/** What was read from a file is told under the curves. */
const NOTES = 13;
const PADDING = 1.3;
/** Side by side: the row that holds the stage, what a card under the stage adds, and the transport. */
const WIDE = { row: 31.3, card: 8, transport: 3.7 };

let sheet: CSSStyleSheet | undefined;

function create<Tag extends "div" | "slot">(tag: Tag, parent: ParentNode, className = ""): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

export class Placeholder {
  /** The figure goes in here, over the placeholder, which stays as its least height. */
  readonly box: HTMLElement;
  readonly #slot: HTMLSlotElement;
  readonly #problem: HTMLElement;

  constructor(host: HTMLElement) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    const root = host.attachShadow({ mode: "open", slotAssignment: "manual" });
    root.adoptedStyleSheets = [sheet];
    this.box = create("div", root, "box");
    const fallback = create("div", create("div", this.box, "placeholder"), "fallback");
    this.#slot = create("slot", fallback);
    this.#problem = create("div", fallback);
  }

  /** The description is shown if there is no other content. */
  show(content: (Element | Text)[], description: string): void {
    this.#slot.assign(...content);
    this.#slot.textContent = content.length > 0 ? "" : description || "An interactive figure";
  }

  setFailed(failed: boolean): void {
    this.#problem.textContent = failed ? "This figure could not be loaded." : "";
  }

  /** Takes the height that the layout will need for these panels. */
  reserve(panels: readonly string[], editable: boolean, fromFile: boolean): void {
    const has = (name: string): number => Number(panels.includes(name));
    const listed = panels.reduce((sum, name) => sum + (HEIGHTS[name] ?? CARD), PADDING);
    const stacked = listed + (editable ? TOOLBAR : 0) + (fromFile ? has("curves") * NOTES : 0);
    const cards = Number(panels.some((name) => !(name in HEIGHTS)));
    const row = WIDE.row + cards * WIDE.card + has("transport") * WIDE.transport;
    const { style } = this.box;
    style.setProperty("--ls-wide", `${has("stage") ? row : cards ? Math.min(stacked, CARD) : stacked}em`);
    style.setProperty("--ls-narrow", `calc(${stacked}em + ${has("stage")} * min(74cqw, 22em))`);
  }
}
