import { render } from "lit";
import { openExample } from "../features/gallery/open-example.ts";
import { isPdCode, openLink } from "../state/open-link.ts";
import { startSolver } from "../state/solver.ts";
import { openText, openUrl, stopReading } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { controls } from "../ui/controls.ts";
import { settle } from "../ui/settle.ts";
import { tokens } from "../ui/theme.ts";
import { Clock } from "./clock.ts";
import { acceptDropAndPaste } from "./drop-and-paste.ts";
import { followHostTheme } from "./host-theme.ts";
import { layout, layoutStyles } from "./layout.ts";
import { PanelSet } from "./panel-set.ts";
import { createStatus } from "./status.ts";

export type SourceName = "src" | "example" | "inline";

/** Curve data written in the tag: in a data block or a `<pre>`, or as bare text. */
function inlineData(host: HTMLElement): string {
  const block = host.querySelector(':scope > script[type]:not([type="module"]), :scope > pre');
  const texts = block ? [block] : [...host.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
  return texts
    .map((node) => node.textContent)
    .join("")
    .trim();
}

/** All that a `<link-scope>` holds while it is on a page and has been near the viewport. */
export class Figure {
  /** Whether a source has been asked for and has not arrived. */
  reading = false;

  readonly #frame = document.createElement("div");
  readonly #panels: PanelSet;
  readonly #status: HTMLElement;
  readonly #clock: Clock;
  readonly #cleanups: (() => void)[];
  #request: Promise<boolean> | undefined;
  #inline = "";

  constructor(
    private readonly host: HTMLElement,
    private readonly store: Store,
  ) {
    const root = host.shadowRoot!;
    const sheets = [tokens, controls, layoutStyles].map((styles) => styles.styleSheet!);
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...sheets])];
    this.#frame.className = "theme";
    this.#frame.part.add("frame");
    root.append(this.#frame);
    this.#inline = inlineData(host);
    this.#status = createStatus(store);
    this.#clock = new Clock(store);
    this.#panels = new PanelSet(store, () => this.#render());
    this.#cleanups = [
      followHostTheme(host, this.#frame, store),
      startSolver(store),
      acceptDropAndPaste(host, store, () => store.layout.editable && !store.layout.engaged),
      store.subscribe(["layout", "scene"], () => this.#panels.update()),
    ];
    this.#panels.update();
  }

  setInView(inView: boolean): void {
    this.#clock.setInView(inView);
  }

  /** Loads the source that has just been set, or else the first there is of `src`, inline data and `example`. */
  loadSource(changed?: SourceName): void {
    const { host, store } = this;
    const [src, example, inline] = [host.getAttribute("src"), host.getAttribute("example"), inlineData(host)];
    // Children that are not data, as a framework's markers, may come and go.
    if (changed === "inline" && inline === this.#inline) return;
    this.#inline = inline;
    if (changed === "example" && example) void this.#await(openExample(store, example));
    else if (src && !(changed === "inline" && inline))
      void this.#await(openUrl(store, src, host.getAttribute("topology")));
    else if (inline) void this.#await(isPdCode(inline) ? openLink(store, inline) : openText(store, inline, ""));
    else if (example) void this.#await(openExample(store, example));
  }

  curvesWereSet(): void {
    stopReading(this.store);
    this.autoplay();
  }

  autoplay(): void {
    const { host, store } = this;
    if (host.hasAttribute("autoplay") && !store.reducedMotion && store.curves.length > 0) store.playhead.play();
  }

  settled(): Promise<void> {
    return settle(this.store, [this.store.loading, this.store.working]);
  }

  snapshot(name: string): Promise<Blob> {
    return this.#panels.snapshot(name, this.#frame);
  }

  free(): void {
    for (const cleanup of this.#cleanups) cleanup();
    stopReading(this.store);
    for (const task of this.store.notices.tasks) task.cancel();
    this.#clock.free();
    this.#panels.free();
    this.#frame.remove();
  }

  async #await(request: Promise<boolean>): Promise<void> {
    this.#request = request;
    this.reading = true;
    const shown = await request;
    if (this.#request === request) this.reading = false;
    if (shown) this.autoplay();
  }

  #render(): void {
    this.#frame.classList.toggle("presenting", this.store.layout.presenting);
    render(layout(this.#panels, this.#status, this.store), this.#frame);
  }
}
