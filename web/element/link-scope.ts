import { show } from "../api/flat-curve.ts";
import type { Accumulator } from "../api/trace-types.ts";
import type { Cell, Curve, CurveInput, Result, Shift } from "../api/types.ts";
import { OBLIQUE } from "../state/camera.ts";
import { EMPTY_SUM, type Playhead } from "../state/playhead.ts";
import { doubtsOf, isShift, toSceneCurves } from "../state/scene.ts";
import { Store } from "../state/store.ts";
import { dataNodes, fallbackNodes } from "./content.ts";
import { equalCurves } from "./equal-curves.ts";
import { type Listen, reportEvents } from "./events.ts";
import type { Figure, SourceName } from "./figure.ts";
import { Placeholder } from "./placeholder.ts";

const DEFAULT_PANELS = "stage verdict dial curves matrix frames transport";
/** The attributes that hold text, each with the value that its property has without it. */
const TEXTS = {
  src: "",
  topology: "",
  data: "",
  example: "",
  panels: DEFAULT_PANELS,
  alt: "",
  theme: "auto",
  loading: "lazy",
};
const SWITCHES = ["editable", "autoplay"];
/** A figure starts to load when it comes this near to the viewport. */
const LOAD_MARGIN = "200px";

const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/**
 * `<link-scope>`. This class is all that a page loads up front: the attributes, the properties and the store.
 * The panels, Lit and the WebAssembly come with the figure, once the element is near the viewport.
 */
export class LinkScope extends Base {
  static readonly observedAttributes = [...Object.keys(TEXTS), ...SWITCHES];

  declare src: string;
  declare topology: string;
  declare data: string;
  declare example: string;
  declare panels: string;
  declare alt: string;
  declare theme: "auto" | "light" | "dark";
  declare loading: "lazy" | "eager";
  declare editable: boolean;
  declare autoplay: boolean;
  declare addEventListener: Listen<this, AddEventListenerOptions> & HTMLElement["addEventListener"];
  declare removeEventListener: Listen<this, EventListenerOptions> & HTMLElement["removeEventListener"];

  static {
    for (const [name, absent] of Object.entries(TEXTS)) {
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
    for (const name of SWITCHES) {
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

  readonly #early = this.#takeEarlyProperties();
  readonly #placeholder = new Placeholder(this);
  readonly #startToPrint = (): void => this.#start();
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
    this.#readPanels();
    reportEvents(this.store, this);
    new MutationObserver(() => {
      this.#holdPlace();
      this.#onSourceChange("inline");
    }).observe(this, { childList: true, characterData: true, subtree: true });
  }

  /**
   * A copy of the curves on show, each with its points in one flat array. Setting equal ones does nothing, and bad
   * ones are refused with an `error` event.
   */
  get curves(): Curve[] {
    return structuredClone([...this.store.currentFrame.curves]);
  }

  set curves(given: readonly CurveInput[] | undefined) {
    if (given === undefined) return;
    const { store } = this;
    this.#curvesWereSet = true;
    this.#sourceChanged = false;
    try {
      if (!Array.isArray(given)) throw new Error(`\`curves\` must be an array of curves, not ${show(given)}.`);
      const curves = toSceneCurves(given as Curve[]);
      const isNew = store.epoch === 0 || !equalCurves(curves, store.currentFrame.curves);
      const { right, up } = store.epoch > 0 ? store.camera : OBLIQUE;
      if (isNew) store.load({ curves }, { camera: { right, up } });
      if (isNew) store.notices.clear();
      this.#figure?.curvesWereSet(isNew);
    } catch (error) {
      // A framework sets the same curves again when the event makes it render.
      if ((error as Error).message !== store.notices.message?.text) store.notices.fail(error);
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
    return doubtsOf(this.store.scene).map(({ text }) => text);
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
    this.store.playhead.pauseAt(Number(step));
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
    Object.assign(this, Object.fromEntries(this.#early.splice(0)));
    this.#holdPlace();
    addEventListener("beforeprint", this.#startToPrint);
    const watch = (entries: IntersectionObserverEntry[]): void => {
      this.#inView = entries.at(-1)!.isIntersecting;
      if (this.#inView) this.#start();
      this.#figure?.clock.setInView(this.#inView);
    };
    this.#watcher = new IntersectionObserver(watch, { rootMargin: LOAD_MARGIN });
    this.#watcher.observe(this);
    if (this.loading === "eager" || this.#curvesWereSet) this.#start();
  }

  disconnectedCallback(): void {
    this.#watcher?.disconnect();
    this.#sourceChanged ||= this.#figure?.reading ?? false;
    this.#figure?.free();
    this.#figure = this.#starting = undefined;
    removeEventListener("beforeprint", this.#startToPrint);
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    // An empty address is as good as none.
    const differs = Boolean(before || value);
    if (differs && (name === "src" || name === "data" || name === "example")) this.#onSourceChange(name);
    else if (differs && name === "topology" && this.src) this.#onSourceChange("src");
    else if (name === "panels") this.#readPanels();
    else if (name === "alt") this.store.setLayout({ alt: this.alt });
    else if (name === "editable") this.store.setLayout({ editable: this.editable, tool: undefined });
    else if (name === "autoplay" && this.autoplay) this.#figure?.autoplay();
    else if (name === "loading" && value === "eager") this.#start();
    this.#holdPlace();
  }

  get #reading(): Playhead["reading"] | undefined {
    return this.store.result ? this.store.playhead.reading : undefined;
  }

  #dataNodes(): Node[] {
    return dataNodes(this, this.#curvesWereSet || Boolean(this.src || this.data || this.example));
  }

  #holdPlace(): void {
    const data = this.#dataNodes();
    this.#placeholder.show(fallbackNodes(this, data), this.alt);
    this.#placeholder.reserve(this.store.layout.panels, this.editable, Boolean(this.src || this.data || data[0]));
  }

  #readPanels(): void {
    const names = this.panels.toLowerCase().match(/[^\s,]+/g);
    this.store.setLayout({ panels: [...new Set(names)] });
  }

  #onSourceChange(source: SourceName): void {
    if (this.#figure) this.#figure.loadSource(source);
    else if (source !== "inline" || this.#dataNodes().length > 0) this.#sourceChanged = true;
  }

  /** A property that was set before the element was defined hides the accessor of that name. */
  #takeEarlyProperties(): [name: string, value: unknown][] {
    const names = [...LinkScope.observedAttributes, "curves", "step"];
    const early = names.map((name): [string, unknown] => [name, Object.getOwnPropertyDescriptor(this, name)?.value]);
    for (const name of names) Reflect.deleteProperty(this, name);
    // One that was set to itself is undefined, and says nothing.
    return early.filter(([, value]) => value !== undefined);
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
        this.#placeholder.setFailed(false);
        this.#figure = new Figure(this, this.store, this.#placeholder.box, () => this.#dataNodes());
        this.#figure.clock.setInView(this.#inView);
        if (this.#sourceChanged) this.#figure.loadSource();
        else if (this.#curvesWereSet) this.#figure.autoplay();
        this.#sourceChanged = false;
      },
      () => {
        this.#starting = undefined;
        this.#placeholder.setFailed(true);
        this.store.notices.fail("The figure's scripts could not be loaded.");
      },
    );
    this.#starting = starting;
    void this.store.loading.track(starting);
  }
}
