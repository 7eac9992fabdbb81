// Where autosaves are kept. A record is JSON in web storage; the curves of a large scene are in IndexedDB.
// It is no scene file, because the writer of those may not have loaded yet when the page closes.
import type { Curve } from "../../api/types.ts";
import { loadWithView, viewOf } from "../../state/scene-view.ts";
import { type Scene, type SceneCurve, toSceneCurve, vertexAt, vertexCount } from "../../state/scene.ts";
import type { SceneInput, Store } from "../../state/store.ts";
import { countVertices } from "./link.ts";

const KEY = "linkscope.autosave";
const VERSION = 1;
/** Web storage is small, but can be written while the page is closing. */
const MAX_VERTICES_IN_RECORD = 10_000;

/** A record has the frames themselves, or the stamp of those in IndexedDB. */
type Contents = { frames: Curve[][] } | { bulk: string };

interface AutosaveRecord {
  version: number;
  title: unknown;
  view: unknown;
  frames?: Curve[][];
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

function fitsRecord(store: Store): boolean {
  return countVertices(store) <= MAX_VERTICES_IN_RECORD;
}

function plainFrames({ frames }: Scene): Curve[][] {
  const rows = (curve: SceneCurve): number[][] =>
    Array.from({ length: vertexCount(curve) }, (_, k) => vertexAt(curve, k));
  return frames.map((frame) => frame.map((curve) => ({ ...curve, points: rows(curve) })));
}

/** JSON keeps every coordinate exactly but −0, which is written as a string. */
function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => (Object.is(item, -0) ? "-0" : item));
}

function fromJson(text: string): unknown {
  return JSON.parse(text, function (this: unknown, _, item: unknown) {
    return item === "-0" && Array.isArray(this) ? -0 : item;
  });
}

/** One place for one autosave: `localStorage` for the user's own scene, `sessionStorage` for one tab's. */
export class Shelf {
  /** What this page last wrote or read here. While it stays, only the view needs writing. */
  #held: { scene: Scene; contents: Contents; text: string } | undefined;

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
  async read(): Promise<SceneInput & { view: unknown; contents: Contents }> {
    const { title, view, frames: small, bulk } = this.#record();
    const large = bulk
      ? await inDatabase<Bulk | undefined>("readonly", (scenes) => scenes.get(this.storage))
      : undefined;
    const saved = large && large.stamp === bulk ? large.frames : small;
    if (!Array.isArray(saved) || !saved.every(Array.isArray)) throw new Error("its curves are missing");
    const frames = saved.map((frame) => frame.map(toSceneCurve));
    const contents = bulk ? { bulk } : { frames: saved };
    return { curves: frames[0] ?? [], frames, title: typeof title === "string" ? title : "", view, contents };
  }

  /** Shows the saved scene. Gives false if the user has opened another while it was being read. */
  async restore(store: Store): Promise<boolean> {
    const [text, { epoch }] = [this.text ?? "", store];
    const saved = await this.read();
    if (store.epoch !== epoch) return false;
    loadWithView(store, saved);
    this.#held = { scene: store.scene, contents: saved.contents, text };
    return true;
  }

  /** Whether the record holds just the store's curves. */
  holds(store: Store): boolean {
    return fitsRecord(store) && !!this.text?.includes(`"frames":${toJson(plainFrames(store.scene))}`);
  }

  /** A small scene is written before this returns. */
  async save(store: Store): Promise<void> {
    const { scene } = store;
    const view = viewOf(store);
    let contents = this.isHeld && this.#held!.scene === scene ? this.#held!.contents : undefined;
    if (!contents && fitsRecord(store)) contents = { frames: plainFrames(scene) };
    if (!contents) {
      const stamp = crypto.getRandomValues(new Uint32Array(2)).join("-");
      await inDatabase("readwrite", (scenes) => scenes.put({ stamp, frames: scene.frames }, this.storage));
      contents = { bulk: stamp };
    }
    const text = toJson({ version: VERSION, title: scene.title, view, ...contents } satisfies AutosaveRecord);
    window[this.storage].setItem(KEY, text);
    if ("frames" in contents) this.#dropBulk();
    this.#held = { scene, contents, text };
  }

  clear(): void {
    window[this.storage].removeItem(KEY);
    this.#dropBulk();
    this.#held = undefined;
  }

  /** Only frees space, so a failure does no harm. */
  #dropBulk(): void {
    if (!this.#held || "frames" in this.#held.contents) return;
    inDatabase("readwrite", (scenes) => scenes.delete(this.storage)).catch(() => undefined);
  }

  #record(): Partial<AutosaveRecord> {
    let record: Partial<AutosaveRecord> | null = null;
    try {
      record = fromJson(this.text ?? "") as Partial<AutosaveRecord> | null;
    } catch {
      // Reported below, with every other record that has no version.
    }
    if (record?.version === VERSION) return record;
    const isNewer = typeof record?.version === "number" && record.version > VERSION;
    throw new Error(isNewer ? `it has version ${record!.version}, from a newer Linkscope` : "it is damaged");
  }
}
