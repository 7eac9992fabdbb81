import type { Store } from "../../state/store.ts";
import { download } from "../download.ts";
import { Shelf } from "./shelf.ts";

/** While changes keep coming, as in a drag, they are saved this often. */
const INTERVAL_MS = 400;

export function reason(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

/**
 * Saves the scene as it changes. When the user's own autosave is not what this tab started from, because a
 * link was opened or it cannot be read, it is left alone and the tab saves for itself until the user chooses.
 */
export class Autosave {
  readonly #own = new Shelf("localStorage");
  readonly #tab = new Shelf("sessionStorage");
  #shelf = this.#own;
  /** Why the user's own autosave cannot be read. */
  #damage: string | undefined;
  /** While a visited scene is not yet saved as the user's own: the autosave that there was on arrival. */
  #visit: { found: string | undefined } | undefined;
  #asked = false;
  #warned = false;
  /** The scene that needs no saving: the one that the page opened with, or the last that was saved. */
  #settled: Store["scene"] | undefined;
  #epoch = 0;
  #dirty = false;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();

  constructor(private readonly store: Store) {}

  /** Shows the last scene, if there is one. */
  async restore(): Promise<void> {
    if (this.#tab.text === undefined || !(await this.#open(this.#tab))) {
      if (this.#own.text !== undefined) await this.#openOwn();
    } else if (this.#own.text === undefined) {
      this.#keepThis();
    } else {
      this.#shelf = this.#tab;
      await this.#own.read().catch((error: unknown) => {
        this.#damage = reason(error);
        this.#ask();
      });
    }
  }

  /** Notes that the store's scene came from a link or the like, and is not the user's own work. */
  visit(): void {
    this.#settle();
    this.#asked = false;
    this.#visit = { found: this.#own.text };
    this.#shelf = this.#own.text === undefined || this.#own.holds(this.store) ? this.#own : this.#tab;
  }

  /** Starts saving. The first scene, if there is none yet, is the default example and is not saved. */
  watch(): void {
    const { store } = this;
    store.subscribe(["scene"], () => {
      if (this.#epoch === 0) return this.#settle();
      const edited = store.epoch === this.#epoch && store.scene !== this.#settled;
      this.#epoch = store.epoch;
      if (this.#own.isHeld && this.#shelf === this.#own) this.#visit = undefined;
      // Another tab may have saved the user's work since this one arrived.
      if (this.#visit && this.#visit.found !== this.#own.text) this.#shelf = this.#tab;
      if (edited && this.#shelf === this.#tab && !this.#asked) this.#askAfterGesture();
    });
    store.subscribe(["scene", "selection", "camera", "step", "layout"], () => {
      this.#dirty = true;
      if (this.#pause === undefined) queueMicrotask(() => this.#saveAndPause());
    });
    addEventListener("pagehide", () => void this.flush());
    document.addEventListener("visibilitychange", () => void this.flush());
  }

  /** Writes what is unsaved. A new view alone is not worth replacing another tab's scene for. */
  flush(): Promise<void> {
    return (this.#writing = this.#writing.then(async () => {
      const { store } = this;
      const wanted = this.#dirty && store.epoch > 0 && (store.scene !== this.#settled || this.#shelf.isHeld);
      this.#dirty = false;
      if (!wanted) return;
      this.#settled = store.scene;
      await this.#shelf.save(store).catch((error: unknown) => {
        if (!this.#warned) store.notices.say(`This scene will not be here after a reload: ${reason(error)}.`);
        this.#warned = true;
      });
    }));
  }

  #saveAndPause(): void {
    if (!this.#dirty || this.#pause !== undefined) return;
    void this.flush();
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.#saveAndPause();
    }, INTERVAL_MS);
  }

  #settle(): void {
    this.#settled = this.store.scene;
    this.#epoch = this.store.epoch;
  }

  async #open(shelf: Shelf): Promise<boolean> {
    const { store } = this;
    try {
      if (await shelf.restore(store)) this.#settle();
      return true;
    } catch (error) {
      if (shelf === this.#own) this.#damage = reason(error);
      else store.notices.say(`This tab's last scene cannot be restored: ${reason(error)}.`, this.#damageChoices(shelf));
      return false;
    }
  }

  async #openOwn(): Promise<void> {
    if (!(await this.#open(this.#own))) {
      this.#shelf = this.#tab;
      return this.#ask();
    }
    this.#shelf = this.#own;
    this.#visit = undefined;
    await this.flush();
    if (this.#tab.isHeld) this.#tab.clear();
  }

  #keepThis(): void {
    this.#shelf = this.#own;
    this.#damage = this.#settled = this.#visit = undefined;
    this.#dirty = true;
    void this.flush().then(() => this.#own.isHeld && this.#tab.clear());
  }

  /** A message that came up under a moving pointer would be in the way. */
  #askAfterGesture(): void {
    this.#asked = true;
    if (!this.store.inGesture) return this.#ask();
    const ended = new AbortController();
    const ask = (): void => {
      ended.abort();
      if (this.#shelf === this.#tab) this.#ask();
    };
    for (const type of ["pointerup", "keyup"]) addEventListener(type, ask, { capture: true, signal: ended.signal });
  }

  #ask(): void {
    this.#asked = true;
    if (this.#damage !== undefined) {
      const text = `Your saved scene cannot be restored: ${this.#damage}. It is kept until you discard it.`;
      return this.store.notices.say(text, this.#damageChoices(this.#own));
    }
    this.store.notices.say("You have a saved scene of your own, so these changes last only as long as this tab.", {
      actions: [
        { label: "Save this one instead", run: () => this.#keepThis() },
        { label: "Back to my scene", run: () => void this.#openOwn() },
      ],
    });
  }

  #damageChoices(shelf: Shelf): Parameters<Store["notices"]["say"]>[1] {
    const text = shelf.text ?? "";
    const discard = (): void => {
      shelf.clear();
      if (shelf === this.#own) this.#keepThis();
    };
    const keepCopy = (): void => {
      download("linkscope-autosave.json", new Blob([text], { type: "application/json" }));
      discard();
    };
    const actions = [
      { label: "Download and discard", run: keepCopy },
      { label: "Discard", run: discard },
    ];
    return { kind: "error", actions };
  }
}
