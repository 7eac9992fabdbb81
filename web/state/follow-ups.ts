// Files that are opened one after the other, and the ways round a file that cannot be read.
//
// A new file joins earlier ones only if it is the half that they lack, and that is then said. A topology that has its
// trajectory, or a trajectory that has its topology, is only offered. The engine says what fits.
import { gather, read } from "../api/files/read.ts";
import { inputOf } from "../api/files/remote-input.ts";
import type { SourceFile } from "../api/files/sources.ts";
import type { ReadError, ReadOptions } from "../api/files/types.ts";
import type { Goal, Part } from "../api/model.ts";
import type { Message, TaskOptions, Waiting } from "./notices.ts";
import { type Arrival, openAs, openScene, readOrRecover, readSource, titleOf } from "./sources.ts";
import type { Store } from "./store.ts";

type Files = readonly SourceFile[];
type Action = Message["actions"][number];

/** A topology and its trajectory, of which one was opened before the other. */
interface Pair {
  files: Files;
  topology: SourceFile;
  /** An earlier trajectory keeps the frames that were chosen of it. */
  options: ReadOptions;
}

async function ask(files: Files, goal: Goal, { signal }: TaskOptions): Promise<unknown> {
  return (await gather(read(files.map(inputOf), goal, { signal }))).outcome;
}

/** The pair that the files make, or why their particles do not fit, or nothing. */
async function pairOf(
  store: Store,
  earlier: Files,
  given: Files,
  task: TaskOptions,
): Promise<{ pair?: Pair; misfit?: string }> {
  const files = [...earlier, ...given];
  try {
    const part = (await ask(files, { joining: { earlier: earlier.length } }, task)) as Part | null;
    if (!part) return {};
    const topology = files[part.topology!]!;
    const keepsFrames = given.includes(topology) && store.scene.files?.includes(earlier[0]!);
    return { pair: { files, topology, options: keepsFrames ? { frames: store.scene.reading?.options.frames } : {} } };
  } catch (error) {
    task.signal.throwIfAborted();
    // Any other fault is reported when the file is read.
    const { finding } = error as ReadError;
    return finding?.code === "other-particles" ? { misfit: finding.text } : {};
  }
}

/** The files on show: all of them if none is another's topology, and else each topology and each trajectory. */
async function shownFiles({ scene }: Store, task: TaskOptions): Promise<{ unpaired?: Files; paired: Files[] }> {
  const files = scene.files ?? [];
  const parts = files.length > 1 ? ((await ask(files, "parts", task).catch(() => [])) as Part[]) : [];
  const paired = parts.flatMap((part) => (part.topology === undefined ? [] : [[part.topology], part.files]));
  if (paired.length === 0 && files.length > 0) return { unpaired: files, paired: [] };
  return { paired: paired.map((places) => places.map((place) => files[place]!)) };
}

const nameOf = (files: Files): string => titleOf(files) || "the pasted text";
const sentence = (text: string): string => text.replace(/^the /, "The ");

function sayJoined(store: Store, { files, topology }: Pair, alone: Action): void {
  const trajectory = nameOf(files.filter((file) => file !== topology));
  store.notices.say(sentence(`${trajectory} is read with the topology in ${nameOf([topology])}.`), {
    actions: [alone],
  });
}

/** Reads new files with the earlier ones that they complete, or else alone. */
export async function readAfterOthers(store: Store, given: Files, task: TaskOptions): Promise<Arrival | undefined> {
  const { notices } = store;
  const { unpaired, paired } = await shownFiles(store, task);
  /** Those that wait on, since the new files were of the right kind for them and did not fit. */
  const stillWaiting: Waiting[] = [];
  for (const earlier of [...notices.waiting.map(({ files }) => files), ...(unpaired ? [unpaired] : [])]) {
    const { pair, misfit } = await pairOf(store, earlier, given, task);
    const waiting = notices.waiting.find(({ files }) => files === earlier);
    if (misfit && waiting) stillWaiting.push({ ...waiting, text: misfit, actions: [] });
    if (!pair) continue;
    const alone = { label: `Open ${nameOf(given)} alone`, run: () => void openAs(store, given, {}) };
    const scene = await readOrRecover(store, pair.files, pair.options, task).catch(
      (error: Error & Partial<Message>) => {
        throw Object.assign(error, { actions: [...(error.actions ?? []), alone] });
      },
    );
    return scene && { ...scene, onShown: () => sayJoined(store, pair, alone) };
  }

  let offer: { earlier: Files; pair: Pair } | undefined;
  for (const earlier of paired) {
    const { pair } = offer ? {} : await pairOf(store, earlier, given, task);
    if (pair) offer = { earlier, pair };
  }
  const { earlier, pair } = offer ?? {};
  const actions = pair
    ? [{ label: `Use ${nameOf(earlier!)}`, run: () => void openAs(store, pair.files, pair.options) }]
    : [];
  const scene = await readOrRecover(store, given, {}, task);
  task.signal.throwIfAborted();
  if (!scene) {
    const [latest] = notices.waiting;
    return void notices.setWaiting([
      { ...latest!, actions },
      ...stillWaiting.filter(({ needs }) => needs !== latest!.needs),
    ]);
  }
  const onShown = (): void => {
    notices.setWaiting(stillWaiting);
    const text = `${nameOf(given)} is read alone. It also fits ${nameOf(earlier ?? [])}, from the scene before.`;
    if (pair) notices.say(text, { actions });
  };
  return { ...scene, onShown };
}

/** Files that lack their other half wait for it. Any other fault is thrown, with what can be done about it. */
export function recover(store: Store, files: Files, options: ReadOptions, error: unknown): undefined {
  const { needs, wholeFrames, message: text } = error as ReadError;
  if (needs && store.layout.editable) {
    const others = store.notices.waiting.filter((other) => other.needs !== needs);
    store.notices.setWaiting([{ files, title: nameOf(files), needs, text, actions: [] }, ...others]);
    return undefined;
  }
  const actions: Action[] = [];
  if (wholeFrames) {
    const count = wholeFrames.toLocaleString("en-US");
    const some = wholeFrames > 1 ? `the first ${count} frames` : "the first frame";
    const frames = { ...options.frames, stop: wholeFrames };
    const label = options.frames?.start || options.frames?.step ? `Stop after frame ${count}` : `Open ${some}`;
    actions.push({ label, run: () => void openAs(store, files, { ...options, frames }) });
  }
  throw Object.assign(error as Error, { actions });
}

/** Shows the scene of the other files. If they make none, the stage is emptied. */
export function removeFile(store: Store, file: SourceFile): Promise<boolean> {
  const rest = store.scene.files?.filter((other) => other !== file) ?? [];
  const options = store.scene.reading?.options ?? {};
  return openScene(store, `Reading ${titleOf(rest)}`, async (task) => {
    if (rest.length === 0) return { curves: [] };
    try {
      // The options may ask for frames or atoms that only the removed file had.
      return await readSource(rest, options, task).catch(() => readSource(rest, {}, task));
    } catch (error) {
      if (!(error as ReadError).needs) throw error;
      return { curves: [], onShown: () => recover(store, rest, {}, error) };
    }
  });
}
