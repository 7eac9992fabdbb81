// Where autosaves are kept. A record is JSON in web storage; the curves of a large scene are in IndexedDB.
import type { Curve } from "../../api/types.ts";
import type { SceneInput, Store } from "../../state/store.ts";
import { loadWithView, viewOf } from "../../studio/scene-view.ts";
import { countVertices } from "./link.ts";

const KEY = "linkscope.autosave";
const VERSION = 1;
/** Web storage is small, but can be written while the page is closing. */
const MAX_VERTICES_IN_RECORD = 10_000;

interface AutosaveRecord {
  version: number;
  title: string;
  view: unknown;
  /** A scene file… */
  scene?: string;
  /** …or the stamp of the frames in IndexedDB. */
  bulk?: string;
}

interface Bulk {
  stamp: string;
  frames: Curve[][];
}

async function inDatabase<T>(mode: IDBTransactionMode, ask: (scenes: IDBObjectStore) => IDBRequest): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open("linkscope", VERSION);
    opening.onupgradeneeded = () => opening.result.createObjectStore("scenes");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error!);
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction("scenes", mode);
    const request = ask(transaction.objectStore("scenes"));
    transaction.oncomplete = () => resolve(request.result as T);
    transaction.onabort = () => reject(transaction.error ?? new Error("the browser gave up"));
  }).finally(() => database.close());
}

async function curvesText(frames: readonly (readonly Curve[])[]): Promise<string> {
  const { writeScene } = await import("../../api/files/write.ts");
  return writeScene({ frames: frames.map((frame) => [...frame]) });
}

/** One place for one autosave: `localStorage` for the user's own scene, `sessionStorage` for one tab's. */
export class Shelf {
  /** What this page last wrote or read here. While it stays, only the view needs writing. */
  #held: { scene: Store["scene"]; curves: Pick<AutosaveRecord, "scene" | "bulk">; text: string } | undefined;

  constructor(private readonly storage: "localStorage" | "sessionStorage") {}

  /** The record as it is stored. Undefined if there is none, or if the browser forbids storage. */
  get text(): string | undefined {
    try {
      return window[this.storage].getItem(KEY) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Whether the record is still the one that this page wrote or restored, and not another tab's. */
  get isHeld(): boolean {
    return this.#held !== undefined && this.#held.text === this.text;
  }

  /** Rejects with the reason why the record cannot be read. */
  async read(): Promise<SceneInput & { view: unknown }> {
    const { title, view, scene, bulk } = this.#record();
    let frames: Curve[][];
    if (typeof scene === "string") {
      const { parse } = await import("../../api/files/parse.ts");
      ({ frames } = await parse(scene, { name: "scene.json" }));
    } else {
      const found = await inDatabase<Bulk | undefined>("readonly", (scenes) => scenes.get(this.storage));
      if (!found || found.stamp !== bulk) throw new Error("its curves are missing");
      ({ frames } = found);
    }
    return { curves: frames[0] ?? [], frames, title: typeof title === "string" ? title : "", view };
  }

  /** Shows the saved scene. Gives false if the user has opened another while it was being read. */
  async restore(store: Store): Promise<boolean> {
    const [text, { scene, bulk }, { epoch }] = [this.text ?? "", this.#record(), store];
    const saved = await this.read();
    if (store.epoch !== epoch) return false;
    loadWithView(store, saved);
    this.#held = { scene: store.scene, curves: typeof scene === "string" ? { scene } : { bulk: bulk! }, text };
    return true;
  }

  /** Whether the record holds just these curves. */
  async holds(frames: readonly (readonly Curve[])[]): Promise<boolean> {
    return this.text?.includes(JSON.stringify(await curvesText(frames))) ?? false;
  }

  async save(store: Store): Promise<void> {
    const { scene } = store;
    const view = viewOf(store);
    let curves = this.isHeld && this.#held!.scene === scene ? this.#held!.curves : undefined;
    if (!curves && countVertices(store) <= MAX_VERTICES_IN_RECORD) curves = { scene: await curvesText(scene.frames) };
    if (!curves) {
      const stamp = crypto.getRandomValues(new Uint32Array(2)).join("-");
      await inDatabase("readwrite", (scenes) => scenes.put({ stamp, frames: scene.frames }, this.storage));
      curves = { bulk: stamp };
    }
    const text = JSON.stringify({ version: VERSION, title: scene.title, view, ...curves } satisfies AutosaveRecord);
    window[this.storage].setItem(KEY, text);
    if (this.#held?.curves.bulk && !curves.bulk) this.#dropBulk();
    this.#held = { scene, curves, text };
  }

  clear(): void {
    window[this.storage].removeItem(KEY);
    if (this.#held?.curves.bulk) this.#dropBulk();
    this.#held = undefined;
  }

  /** Only frees space, so a failure does no harm. */
  #dropBulk(): void {
    inDatabase("readwrite", (scenes) => scenes.delete(this.storage)).catch(() => undefined);
  }

  #record(): Partial<AutosaveRecord> {
    let record: Partial<AutosaveRecord> | null = null;
    try {
      record = JSON.parse(this.text ?? "") as Partial<AutosaveRecord> | null;
    } catch {
      // Reported below, with every other record that has no version.
    }
    if (record?.version === VERSION) return record;
    const isNewer = typeof record?.version === "number" && record.version > VERSION;
    throw new Error(isNewer ? `it has version ${record!.version}, from a newer Linkscope` : "it is damaged");
  }
}
