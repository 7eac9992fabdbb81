// The ways in which curves arrive. The latest request wins, and a failed one leaves the scene as it is.
import type { SourceFile } from "../api/files/sources.ts";
import type { ReadOptions, Scene } from "../api/files/types.ts";
import { OBLIQUE, type Orientation } from "./camera.ts";
import type { TaskOptions } from "./notices.ts";
import { showWell } from "./orientation.ts";
import { contentOf, loadWithView } from "./scene-view.ts";
import type { SceneInput, Store } from "./store.ts";

/** What is being opened in a figure. */
class Opening {
  request: AbortController | undefined;
}

function noReader(cause: unknown): never {
  throw new Error("The file reader could not be loaded.", { cause });
}

const loadReader = (): Promise<typeof import("../api/files/sources.ts")> =>
  import("../api/files/sources.ts").catch(noReader);
export const loadFollowUps = (): Promise<typeof import("./follow-ups.ts")> => import("./follow-ups.ts").catch(noReader);

/** Gives up whatever is being read for this store. */
export function stopReading(store: Store): void {
  store.stateOf(Opening).request?.abort();
}

/** A scene that has been read. Without a view or an orientation of its own, a good one is looked for. */
export type Arrival = SceneInput & {
  view?: unknown;
  orientation?: Orientation;
  /** Says what there is to say, once it is on show. */
  onShown?: () => void;
};

/** Resolves to whether a scene was shown. `read` gives none where its files have to wait for another. */
export async function openScene(
  store: Store,
  label: string,
  read: (task: TaskOptions) => Promise<Arrival | undefined>,
): Promise<boolean> {
  stopReading(store);
  const { notices } = store;
  const request = (store.stateOf(Opening).request = new AbortController());
  const before = notices.message;
  const shown = await notices.run(
    label,
    async (task) => {
      const arrival = await read(task);
      task.signal.throwIfAborted();
      if (notices.message === notices.refusal) notices.dismiss();
      if (!arrival) return false;
      const { orientation, onShown, ...scene } = arrival;
      loadWithView(store, scene, orientation ?? OBLIQUE);
      if (!orientation && store.fitted && !store.cell) showWell(store);
      store.setLayout({ tool: undefined });
      notices.setWaiting([]);
      onShown?.();
      return true;
    },
    request.signal,
  );
  if (!shown && notices.message !== before) notices.refusal = notices.message;
  return shown ?? false;
}

export const titleOf = (files: readonly SourceFile[]): string =>
  files.length > 2 ? `${files.length} files` : files.map(({ name }) => name).join(" + ");

function withFiles(scene: Scene, files: readonly SourceFile[], title = titleOf(files)): SceneInput {
  // The options of a stored scene are those of other files.
  return { ...scene, title: title || scene.title, files: scene.reading?.restored ? undefined : files };
}

export async function readSource(
  files: readonly SourceFile[],
  options: ReadOptions,
  task: TaskOptions,
  title?: string,
): Promise<SceneInput> {
  return withFiles(await (await loadReader()).readFiles(files, { ...options, ...task }), files, title);
}

/** A file may have to wait for another, and a fault may have a way round. */
export async function readOrRecover(
  store: Store,
  files: readonly SourceFile[],
  options: ReadOptions,
  task: TaskOptions,
  title?: string,
): Promise<SceneInput | undefined> {
  try {
    return await readSource(files, options, task, title);
  } catch (error) {
    task.signal.throwIfAborted();
    const followUps = await loadFollowUps().catch(() => undefined);
    task.signal.throwIfAborted();
    if (!followUps) throw error;
    return followUps.recover(store, files, options, error);
  }
}

/** Several files are a topology with its trajectory, or else one scene. They may also complete earlier ones. */
export function openFiles(store: Store, given: readonly SourceFile[]): Promise<boolean> {
  const files = [...given];
  return openScene(store, `Reading ${titleOf(files)}`, async (task) => {
    const hasEarlier = store.layout.editable && (store.scene.files ?? store.notices.waiting[0]);
    if (!hasEarlier) return readOrRecover(store, files, {}, task);
    // These are never one of a pair, and need not fetch the readers of those.
    const common = await (await loadReader()).readCommon(files, task);
    return common ? withFiles(common, files) : (await loadFollowUps()).readAfterOthers(store, files, task);
  });
}

/** Reads just these files, in a way that the user has chosen. Those on show keep the direction and the frame. */
export function openAs(
  store: Store,
  files: readonly SourceFile[],
  options: ReadOptions,
  title = titleOf(files),
): Promise<boolean> {
  const { right, up } = store.camera;
  const index = files === store.scene.files ? store.scene.indices[store.frame] : undefined;
  return openScene(store, `Reading ${title}`, async (task) => {
    const scene = await readOrRecover(store, files, options, task, title);
    if (!scene || index === undefined) return scene;
    return { ...scene, view: { frame: scene.indices?.indexOf(index) }, orientation: { right, up } };
  });
}

/** Reads the scene again with more options: from its files or, if those are gone, from its curves. */
export function readAgain(store: Store, change: ReadOptions): Promise<boolean> {
  const { files, reading, title } = store.scene;
  if (files) return openAs(store, files, { ...reading?.options, ...change }, title);
  // The curves may become others, so the selection is left behind.
  const content = { ...contentOf(store), view: { frame: store.frame } };
  const { right, up } = store.camera;
  return openScene(store, `Reading ${title}`, async (task) => {
    const file = await (await import("../api/write.ts")).writeFile(content, "scene");
    return {
      ...(await readSource([new File([file], "")], change, task, title)),
      files: undefined,
      orientation: { right, up },
    };
  });
}

export function openText(store: Store, text: string, title: string): Promise<boolean> {
  return openScene(store, "Reading", (task) => readSource([new File([text], "")], {}, task, title));
}

/** `others` are the addresses of files that are read with it, such as its topology. */
export function openUrl(store: Store, url: string, ...others: (string | null)[]): Promise<boolean> {
  const name = /^(data|blob):/.test(url) ? "" : url.replace(/[?#].*/, "").replace(/.*\//, "");
  return openScene(store, `Reading ${name}`, async (task) => {
    const { fetchFile } = await loadReader();
    const files = await Promise.all([url, ...others].flatMap((each) => (each ? fetchFile(each, task.signal) : [])));
    return readOrRecover(store, files, {}, task);
  });
}
