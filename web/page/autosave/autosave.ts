import type { SceneContent } from "../../api/files/types.ts";
import { type Thumbnail, thumbnailOf } from "../../features/gallery/thumbnail.ts";
import { revisit } from "../../features/gallery/visit.ts";
import { contentOf, type SceneView, viewOf } from "../../state/scene-view.ts";
import type { LoadedScene } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { countVertices } from "../share/link.ts";
import { type Entry, entryOf, fileOf, newId, parseEntry, recordOf } from "./recent.ts";
import { removeEntry, storeEntry, writeEntry } from "./recent.ts";
import { reason, reportUnreadable } from "./unreadable.ts";

/** While changes keep coming, as in a drag, they are saved this often. */
const INTERVAL_MS = 400;
/** A closing page can write only to web storage, which has no room for more. */
const MAX_VERTICES_AT_CLOSING = 20_000;

const importWriter = () => import("../../api/write.ts");

/** One of the user's own scenes, through all its edits. */
interface Work {
  id: string;
  kind: Entry["kind"];
  /** The entry's time, when this tab last read or wrote it. */
  time?: number;
  /** The scene and its view as they last stood. The undo history decides how long a scene stays in memory. */
  scene: WeakRef<LoadedScene>;
  view: SceneView;
  /** A change to the scene that has yet to be stored. */
  unsaved?: { content: SceneContent; thumbnail: () => Thumbnail; isSmall: boolean } | undefined;
  hasFailed?: boolean;
}

/** Keeps each of the user's own scenes as one entry of the Recent list, and opens them again. */
export class Autosave {
  /** By the store's epoch, so that undo and redo lead from one scene's entry to another's. */
  readonly #works = new Map<number, Work>();
  /** Those whose scene or view waits to be written. */
  readonly #queue = new Set<Work>();
  #isBusy = false;
  #encoder: { encode(content: SceneContent): string } | undefined;

  constructor(private readonly store: Store) {}

  /** The id of the entry whose scene is on show. */
  get shownId(): string | undefined {
    const work = this.#works.get(this.store.epoch);
    return work?.scene.deref() === this.store.scene ? work.id : undefined;
  }

  /** Gets ready to save at once when the page is left, without holding up the `firstFigure`. */
  start(firstFigure: Promise<unknown>): void {
    // A failure is reported by the first save.
    const load = (): void => void this.#loadEncoder().catch(() => undefined);
    void firstFigure.then(load);
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, load, { capture: true, once: true });
    addEventListener("pagehide", () => this.#saveAtOnce());
    document.addEventListener("visibilitychange", () => this.#saveAtOnce());
    // The browser then asks whether to leave.
    addEventListener("beforeunload", (event) => this.#saveAtOnce() || event.preventDefault());
  }

  /** Takes the scene on show as the user's own and saves it soon, or else its view. Gives the id of its entry. */
  keep(isNew: boolean): string {
    const { store } = this;
    const { scene, epoch, curves, camera } = store;
    const view = viewOf(store);
    const kind = isNew && scene.files ? "opened" : scene.title ? "edited" : "drawn";
    const known = this.#works.get(epoch) ?? (kind === "opened" ? this.#readBefore(scene) : undefined);
    const work = known ?? { id: newId(), kind, scene: new WeakRef(scene), view };
    const isEdited = known?.scene.deref() !== scene;
    if (isEdited && work.kind === "opened") work.kind = kind;
    if (isEdited || (scene.trajectory && view.frame !== work.view.frame)) {
      const content = contentOf(store);
      if (scene.trajectory) content.title = `${scene.title}, one frame only`;
      const isSmall = countVertices(store) <= MAX_VERTICES_AT_CLOSING;
      work.unsaved = { content, thumbnail: () => thumbnailOf(curves, camera), isSmall };
      this.#queue.add(work);
    } else if (!work.hasFailed && JSON.stringify(view) !== JSON.stringify(work.view)) {
      this.#queue.add(work);
    }
    this.#works.set(epoch, Object.assign(work, { scene: new WeakRef(scene), view }));
    void this.#saveQueued();
    return work.id;
  }

  /** Shows an entry's scene, unless another has come meanwhile. Resolves to false if it is gone or cannot be read. */
  async open(id: string, isWanted = () => true): Promise<boolean> {
    const { store } = this;
    const [before, record] = [store.scene, recordOf(id)];
    const work = [...this.#works.values()].findLast((each) => each.id === id);
    // The scene in memory still has its files, and all of a long trajectory.
    const held = work && (work.unsaved || !this.#isOutdated(work)) ? work.scene.deref() : undefined;
    if (held) {
      if (held !== before) revisit(store, { ...held, curves: [], builtFrom: undefined, view: work!.view });
      this.#works.set(store.epoch, Object.assign(work!, { scene: new WeakRef(store.scene) }));
      return true;
    }
    if (record === undefined) return false;
    // A decoder that cannot be fetched is no fault of the entry's.
    const { decodeScene, loadDecoder } = await import("../../api/codec.ts");
    await loadDecoder();
    let file: string | undefined;
    try {
      const { kind, title, time, view } = parseEntry(record);
      file = await fileOf(id);
      if (file === undefined) throw new Error("its curves are missing");
      const scene = await decodeScene(file);
      if (store.scene !== before || !isWanted()) return true;
      revisit(store, { ...scene, title, view });
      this.#works.set(store.epoch, { id, kind, time, scene: new WeakRef(store.scene), view: viewOf(store) });
      return true;
    } catch (error) {
      reportUnreadable(store, error, file ?? record, () => void (recordOf(id) === record && removeEntry(id)));
      return false;
    }
  }

  async #loadEncoder(): Promise<void> {
    this.#encoder ??= await (await importWriter()).loadEncoder();
  }

  /** Files that are read again with other options keep their entry, unless that holds edits. */
  #readBefore({ files }: LoadedScene): Work | undefined {
    return [...this.#works.values()].find(({ kind, scene }) => kind === "opened" && scene.deref()?.files === files);
  }

  /** Whether another tab has changed the entry. */
  #isOutdated({ id, time }: Work): boolean {
    return recordOf(id) !== undefined && entryOf(id)?.time !== time;
  }

  async #saveQueued(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#queue.size > 0) {
      const works = [...this.#queue];
      this.#queue.clear();
      await this.store.working.track(Promise.all(works.map((work) => this.#save(work))));
      await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
    }
    this.#isBusy = false;
  }

  async #save(work: Work): Promise<void> {
    const { unsaved, time } = work;
    try {
      if (!unsaved) return this.#saveView(work);
      const file = await (await importWriter()).encodeScene(unsaved.content);
      // The page was hidden meanwhile, and has stored this or something later.
      if (work.time !== time) return;
      const entry = this.#nextEntry(work, unsaved);
      await storeEntry(work.id, entry, file);
      Object.assign(work, { time: entry.time, hasFailed: false });
      if (work.unsaved === unsaved) work.unsaved = undefined;
    } catch (error) {
      if (!unsaved || work.hasFailed) return;
      work.hasFailed = true;
      this.store.notices.say(`This scene will not be here after a reload: ${reason(error)}.`);
    }
  }

  /** Gives whether all edits are stored. A file that was only opened is still on the user's disk. */
  #saveAtOnce(): boolean {
    const lost = [...new Set(this.#works.values())].filter((work) => {
      const { unsaved } = work;
      try {
        if (!unsaved && this.#queue.has(work)) this.#saveView(work);
        if (!unsaved?.isSmall || !this.#encoder) return unsaved;
        const entry = this.#nextEntry(work, unsaved);
        writeEntry(work.id, { ...entry, file: this.#encoder.encode(unsaved.content) });
        Object.assign(work, { time: entry.time, unsaved: undefined });
        return false;
      } catch {
        return unsaved;
      }
    });
    return lost.every(({ kind }) => kind === "opened");
  }

  #saveView({ id, time, view }: Work): void {
    const entry = entryOf(id);
    if (entry && entry.time === time) writeEntry(id, { ...entry, view });
  }

  /** If another tab has changed the entry meanwhile, that one stays, and this tab goes on in a new one. */
  #nextEntry(work: Work, { content, thumbnail }: NonNullable<Work["unsaved"]>): Entry {
    if (this.#isOutdated(work)) work.id = newId();
    return { kind: work.kind, title: content.title ?? "", time: Date.now(), thumbnail: thumbnail(), view: work.view };
  }
}
