import type { Accumulator } from "../api/trace-types.ts";
import type { Cell, Curve, Result, Shift } from "../api/types.ts";
import { OBLIQUE } from "../state/camera.ts";
import { EMPTY_SUM, type Playhead } from "../state/playhead.ts";
import { isShift } from "../state/scene.ts";
import { Store } from "../state/store.ts";
import { reportEvents } from "./events.ts";
import type { Figure, SourceName } from "./figure.ts";

const DEFAULT_PANELS = "stage verdict dial curves matrix frames transport";
/** A figure starts to load when it comes this near to the viewport. */
const LOAD_MARGIN = "200px";
/** Holds the figure's place until it has loaded. */
const HOST_STYLES = `
  :host { display: block; contain: layout style; }
  :host([hidden]) { display: none; }
  .placeholder { width: 100%; height: 35em; max-height: 100%; font-size: var(--linkscope-font-size, 14px); }`;

const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);
let hostSheet: CSSStyleSheet | undefined;

/**
 * `<link-scope>`. This class is all that a page loads up front: the attributes, the properties and the store.
 * The panels, Lit and the WebAssembly come with the figure, once the element is near the viewport.
 */
export class LinkScope extends Base {
  static readonly observedAttributes = [
    "src",
    "topology",
    "example",
    "panels",
    "editable",
    "autoplay",
    "alt",
    "loading",
  ];

  declare src: string;
  declare topology: string;
  declare example: string;
  declare panels: string;
  declare alt: string;
  declare theme: "auto" | "light" | "dark";
  declare loading: "lazy" | "eager";
  declare editable: boolean;
  declare autoplay: boolean;

  static {
    const defaults = {
      src: "",
      topology: "",
      example: "",
      panels: DEFAULT_PANELS,
      alt: "",
      theme: "auto",
      loading: "lazy",
    };
    for (const [name, absent] of Object.entries(defaults)) {
      Object.defineProperty(this.prototype, name, {
        get(this: LinkScope) {
          return this.getAttribute(name) ?? absent;
        },
        set(this: LinkScope, value: string | null | undefined) {
          if (value === null || value === undefined) this.removeAttribute(name);
          else this.setAttribute(name, value);
        },
      });
    }
    for (const name of ["editable", "autoplay"]) {
      Object.defineProperty(this.prototype, name, {
        get(this: LinkScope) {
          return this.hasAttribute(name);
        },
        // Frameworks hand over an attribute without a value as the empty string.
        set(this: LinkScope, value: unknown) {
          this.toggleAttribute(name, value === "" || Boolean(value));
        },
      });
    }
  }

  /** The figure's state, for the full page. It is not a stable interface. */
  readonly store = new Store();

  readonly #placeholder = document.createElement("div");
  #figure: Figure | undefined;
  /** Defined from the moment that the figure is asked for until the element is removed. */
  #starting: Promise<void> | undefined;
  #watcher: IntersectionObserver | undefined;
  #inView = false;
  /** Whether the attributes or the inline data name curves that have not been loaded yet. */
  #sourceChanged = true;
  #curvesWereSet = false;

  constructor() {
    super();
    if (!hostSheet) (hostSheet = new CSSStyleSheet()).replaceSync(HOST_STYLES);
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [hostSheet];
    this.#placeholder.className = "placeholder";
    root.append(this.#placeholder);
    this.#readPanels();
    reportEvents(this.store, this);
    new MutationObserver(() => this.#onSourceChange("inline")).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The curves on show, each with its points in one flat array. Bad ones are refused with an `error` event. */
  get curves(): Curve[] {
    return this.store.filed.curves.map((curve) => ({ ...curve }));
  }

  set curves(curves: readonly Curve[]) {
    const { store } = this;
    try {
      if (!Array.isArray(curves)) throw new Error("`curves` must be an array of curves.");
      const { right, up } = store.epoch > 0 ? store.camera : OBLIQUE;
      store.load({ curves }, { camera: { right, up } });
      this.#curvesWereSet = true;
      this.#sourceChanged = false;
      this.#figure?.curvesWereSet();
    } catch (error) {
      store.notices.fail(error);
    }
    // Whoever sets curves expects a result, also from a figure that is out of sight.
    this.#start();
  }

  /** The periodic box of the frame on show. */
  get cell(): Cell | undefined {
    return structuredClone(this.store.cell);
  }

  /** The guesses in reading the file that could change the result. While there are any, it is for the curves as read. */
  get doubts(): string[] {
    return [...this.store.scene.doubts];
  }

  /** The selected pair's linking number, or a single curve's writhe. Null while pending. */
  get result(): Result | null {
    return this.store.result;
  }

  /** The number of segment pairs in the sum; 0 while the result is pending. */
  get steps(): number {
    return this.#reading?.steps ?? 0;
  }

  /** How many pairs have been added, from 0 to `steps`. Setting it pauses. */
  get step(): number {
    return this.#reading?.step ?? 0;
  }

  set step(step: number) {
    this.store.playhead.pause();
    this.store.playhead.seek(Number(step));
  }

  /** The running sum at `step`. */
  get accumulator(): Accumulator {
    const { x, y, turns, counterclockwise, clockwise } = this.#reading?.state() ?? EMPTY_SUM;
    return { x, y, turns, counterclockwise, clockwise };
  }

  play(): void {
    this.store.playhead.play();
  }

  pause(): void {
    this.store.playhead.pause();
  }

  /** Selects a pair of curves by their indices or, without `b`, one curve and its writhe. `shift` is the image of `b`. */
  select(a: number, b?: number, shift?: Shift): void {
    this.store.select(a, b, isShift(shift) ? [...shift] : undefined);
  }

  /** A panel as a file: the stage as PNG, the dial as SVG. */
  async snapshot(panel = "stage"): Promise<Blob> {
    return (await this.#started()).snapshot(panel);
  }

  /**
   * Resolves once the figure shows all that it has been asked for: nothing is loading, computing or waiting to be
   * painted. It loads a figure that is out of sight.
   */
  async settled(): Promise<void> {
    await (await this.#started()).settled();
  }

  connectedCallback(): void {
    this.#adoptEarlyProperties();
    this.#watcher = new IntersectionObserver(
      (entries) => {
        this.#inView = entries.at(-1)!.isIntersecting;
        if (this.#inView) this.#start();
        this.#figure?.setInView(this.#inView);
      },
      { rootMargin: LOAD_MARGIN },
    );
    this.#watcher.observe(this);
    if (this.loading === "eager" || this.#curvesWereSet) this.#start();
  }

  disconnectedCallback(): void {
    this.#watcher?.disconnect();
    this.#sourceChanged ||= this.#figure?.reading ?? false;
    this.#figure?.free();
    this.#figure = this.#starting = undefined;
    this.shadowRoot!.append(this.#placeholder);
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    if (name === "src" || name === "example") this.#onSourceChange(name);
    else if (name === "topology" && this.src) this.#onSourceChange("src");
    else if (name === "panels") this.#readPanels();
    else if (name === "alt") this.store.setLayout({ alt: this.alt });
    else if (name === "editable") this.store.setLayout({ editable: this.editable, tool: undefined });
    else if (name === "autoplay" && this.autoplay) this.#figure?.autoplay();
    else if (name === "loading" && value === "eager") this.#start();
  }

  get #reading(): Playhead["reading"] | undefined {
    return this.store.result ? this.store.playhead.reading : undefined;
  }

  #readPanels(): void {
    this.store.setLayout({
      panels: [
        ...new Set(
          this.panels
            .toLowerCase()
            .split(/[\s,]+/)
            .filter(Boolean),
        ),
      ],
    });
  }

  #onSourceChange(source: SourceName): void {
    if (this.#figure) this.#figure.loadSource(source);
    else if (source !== "inline" || this.textContent.trim()) this.#sourceChanged = true;
  }

  /** A property that was set before the element was defined hides the accessor of that name. */
  #adoptEarlyProperties(): void {
    const self = this as unknown as Record<string, unknown>;
    for (const name of [...LinkScope.observedAttributes, "theme", "curves", "step"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value = self[name];
      delete self[name];
      self[name] = value;
    }
  }

  async #started(): Promise<Figure> {
    this.#start();
    await this.#starting;
    if (!this.#figure)
      throw new Error(this.isConnected ? "The figure could not be loaded." : "The figure is not on a page.");
    return this.#figure;
  }

  #start(): void {
    if (this.#starting || !this.isConnected) return;
    const starting: Promise<void> = import("./figure.ts").then(
      ({ Figure }) => {
        if (this.#starting !== starting) return;
        this.#placeholder.remove();
        this.#figure = new Figure(this, this.store);
        this.#figure.setInView(this.#inView);
        if (this.#sourceChanged) this.#figure.loadSource();
        else if (this.#curvesWereSet) this.#figure.autoplay();
        this.#sourceChanged = false;
      },
      () => {
        this.#starting = undefined;
        this.#placeholder.textContent = this.alt || "This figure could not be loaded.";
        this.store.notices.fail("The figure's scripts could not be loaded.");
      },
    );
    this.#starting = starting;
    void this.store.loading.track(starting);
  }
}
