import { exhibitIn } from "../../features/gallery/exhibit.ts";
import type { Store } from "../../state/store.ts";
import { download } from "../download.ts";
import { SavedScenes } from "./saved-scenes.ts";
import type { Slot } from "./slot.ts";

/** While changes keep coming, as in a drag, they are saved this often. */
const INTERVAL_MS = 400;

export function reason(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

/**
 * Saves the scene as it changes: always for this tab, so that a reload brings back what it showed, and also as the
 * user's own autosave, unless that holds other work. Such work is left alone until the user chooses.
 */
export class Autosave {
  readonly #saved: SavedScenes;
  /** The curves in the user's own autosave that this tab may replace, as it restored or wrote them. */
  #replaceable: string | undefined;
  /** Why the user's own autosave cannot be read, for as long as it holds these curves. */
  #damage: { reason: string; curves: string | undefined } | undefined;
  #asked = false;
  /** While saves fail: the epoch of the scene that the user was told of. */
  #warned: number | undefined;
  /** The scene that the page opened with, which needs no saving until it changes. */
  #opened: Store["scene"] | undefined;
  #epoch = 0;
  #dirty = false;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();

  constructor(private readonly store: Store) {
    this.#saved = new SavedScenes(store);
  }

  get #savesAsOwn(): boolean {
    const { curves } = this.#saved.own;
    return curves === undefined || curves === this.#replaceable;
  }

  /** Shows the last scene, if there is one. */
  async restore(): Promise<void> {
    const { own, tab } = this.#saved;
    const curves = tab.text === undefined ? undefined : await this.#open(tab);
    if (curves === undefined) {
      if (own.text !== undefined && this.store.epoch === 0) await this.#openOwn();
    } else if (own.text === undefined) {
      this.#keepThis();
    } else if (own.curves === curves) {
      this.#replaceable = curves;
    } else {
      await this.#saved.read(own).catch((error: unknown) => this.#reportDamage(error));
    }
  }

  /** Notes that the store's scene came from a link or the like, and is not the user's own work. */
  visit(): void {
    const { own } = this.#saved;
    this.#noteOpened();
    this.#asked = false;
    this.#replaceable = this.#saved.holds(own) ? own.curves : undefined;
  }

  /** Starts saving. The first scene, if there is none yet, is the default example and is not saved. */
  watch(): void {
    const { store } = this;
    store.subscribe(["scene"], () => {
      if (this.#epoch === 0) return this.#noteOpened();
      const edited = store.epoch === this.#epoch && store.scene !== this.#opened && !this.#saved.isSaved;
      this.#epoch = store.epoch;
      if (edited && !this.#asked && !this.#savesAsOwn) this.#askAfterGesture();
    });
    store.subscribe(["scene", "selection", "camera", "step", "layout"], () => this.#saveSoon());
    // The user may have opened a scene while the last one was being read.
    this.#epoch = store.epoch;
    this.#saveSoon();
    addEventListener("pagehide", () => void this.flush());
    document.addEventListener("visibilitychange", () => void this.flush());
  }

  /** Writes what is unsaved. */
  flush(): Promise<void> {
    return (this.#writing = this.store.working.track(this.#writing.then(() => this.#save())));
  }

  async #save(): Promise<void> {
    if (!this.#dirty) return;
    const saved = this.#saved;
    this.#dirty = false;
    this.#opened = undefined;
    try {
      const record = await saved.prepare();
      if (this.#savesAsOwn) {
        saved.write(saved.own, record);
        this.#replaceable = saved.own.curves;
        this.#asked = false;
        // If the next write fails, an older record must not win at a reload.
        saved.write(saved.tab, undefined);
      }
      saved.write(saved.tab, record);
      this.#warned = undefined;
    } catch (error) {
      this.#warn(error);
    }
    // It must not hold up the next save, which may be the last before the page closes.
    void this.store.working.track(saved.tidy());
  }

  /** Once for each scene that is opened, but not again at every slide or move of an example's slider. */
  #warn(error: unknown): void {
    const { store } = this;
    if (this.#warned === store.epoch || (this.#warned !== undefined && exhibitIn(store))) return;
    this.#warned = store.epoch;
    store.notices.say(`This scene will not be here after a reload: ${reason(error)}.`);
  }

  #saveSoon(): void {
    const { store } = this;
    this.#dirty ||= store.epoch > 0 && (store.scene !== this.#opened || this.#saved.isSaved);
    if (!this.#dirty || this.#pause !== undefined) return;
    void this.flush();
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#dirty) this.#saveSoon();
    }, INTERVAL_MS);
  }

  #noteOpened(): void {
    this.#opened = this.store.scene;
    this.#epoch = this.store.epoch;
    this.#dirty = false;
  }

  /** Gives the key of the curves, if they are shown. */
  async #open(slot: Slot): Promise<string | undefined> {
    const { store } = this;
    try {
      const curves = await this.#saved.restore(slot);
      if (curves !== undefined) this.#noteOpened();
      return curves;
    } catch (error) {
      const { own } = this.#saved;
      if (slot === own) {
        this.#reportDamage(error);
      } else if (slot.curves !== own.curves) {
        store.notices.say(`This tab's last scene cannot be restored: ${reason(error)}.`, this.#damageChoices(slot));
      }
      return undefined;
    }
  }

  async #openOwn(): Promise<void> {
    await this.#writing;
    const curves = await this.#open(this.#saved.own);
    if (curves === undefined) return;
    this.#replaceable = curves;
    this.#saveNow();
  }

  #keepThis(): void {
    this.#replaceable = this.#saved.own.curves;
    this.#saveNow();
  }

  #saveNow(): void {
    this.#dirty = true;
    void this.flush();
  }

  /** A message that came up under a moving pointer would be in the way. */
  #askAfterGesture(): void {
    this.#asked = true;
    if (!this.store.inGesture) return this.#ask();
    const ended = new AbortController();
    const ask = (): void => {
      ended.abort();
      if (!this.#savesAsOwn) this.#ask();
    };
    for (const type of ["pointerup", "keyup"]) addEventListener(type, ask, { capture: true, signal: ended.signal });
  }

  #reportDamage(error: unknown): void {
    this.#damage = { reason: reason(error), curves: this.#saved.own.curves };
    this.#ask();
  }

  #ask(): void {
    this.#asked = true;
    if (this.#damage && this.#damage.curves === this.#saved.own.curves) {
      const text = `Your saved scene cannot be restored: ${this.#damage.reason}. It is kept until you discard it.`;
      return this.store.notices.say(text, this.#damageChoices(this.#saved.own));
    }
    this.store.notices.say("You have a saved scene of your own, so these changes last only as long as this tab.", {
      actions: [
        { label: "Save this one instead", run: () => this.#keepThis() },
        { label: "Back to my scene", run: () => void this.#openOwn() },
      ],
    });
  }

  #damageChoices(slot: Slot): Parameters<Store["notices"]["say"]>[1] {
    const text = slot.text ?? "";
    const discard = (): void => {
      // It may have been replaced since the message came up.
      if (slot.text === text) this.#saved.write(slot, undefined);
      if (slot === this.#saved.own && slot.text === undefined) this.#keepThis();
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
