// The curves of large scenes. Each save has a key of its own and is never overwritten. No tab can see another's
// session storage, so each lists here the saves that it needs, and those that nobody needs are deleted.
import { type IDBPObjectStore, openDB } from "idb";
import type { AutosaveRecord, Frames } from "./record.ts";
import type { Slot } from "./slot.ts";
import { openTabs, randomId, tabId } from "./tab-id.ts";

/** A closed tab can be reopened, so what it needed is kept this long. */
const KEEP_MS = 30 * 24 * 3600 * 1000;

type Scenes = IDBPObjectStore<unknown, ["scenes"], "scenes", "readwrite">;

/** Under the key ["curves", stamp]. In version 1 the key was the name of the record's storage. */
interface Bulk extends Frames {
  stamp: string;
}

/** Under the key ["tab", id]. */
interface Needs {
  id: string;
  stamps: string[];
  time: number;
}

const allOf = (kind: "curves" | "tab"): IDBKeyRange => IDBKeyRange.bound([kind], [kind, []]);

/** All of `work` takes effect, or none of it. */
async function inTransaction<T>(work: (scenes: Scenes) => Promise<T>): Promise<T> {
  const database = await openDB("linkscope", 1, { upgrade: (created) => created.createObjectStore("scenes") });
  try {
    const transaction = database.transaction("scenes", "readwrite");
    return (await Promise.all([work(transaction.store), transaction.done]))[0];
  } finally {
    database.close();
  }
}

async function addNeed(scenes: Scenes, id: string, stamp: string): Promise<void> {
  const before = (await scenes.get(["tab", id])) as Needs | undefined;
  await scenes.put({ id, stamps: [...(before?.stamps ?? []), stamp], time: Date.now() } satisfies Needs, ["tab", id]);
}

/** Gives the stamp by which a record can name them. */
export async function putFrames(frames: Frames): Promise<string> {
  const [id, stamp] = [await tabId(), randomId()];
  await inTransaction(async (scenes) => {
    await scenes.add({ stamp, ...frames } satisfies Bulk, ["curves", stamp]);
    await addNeed(scenes, id, stamp);
  });
  return stamp;
}

/** The frames that a slot's record names, which this tab needs from now on. */
export async function getFrames({ storage }: Slot, { version, bulk }: AutosaveRecord): Promise<Frames | undefined> {
  // The note only keeps other tabs from deleting them, so a full disk must not keep them from being read.
  await tabId()
    .then((id) => inTransaction((scenes) => addNeed(scenes, id, String(bulk))))
    .catch(() => undefined);
  const key = version === 1 ? storage : ["curves", String(bulk)];
  const found = (await inTransaction((scenes) => scenes.get(key))) as Bulk | undefined;
  return found?.stamp === bulk ? found : undefined;
}

/** Notes all that this tab needs, and deletes the curves that neither a tab nor the user's own record does. */
export async function deleteUnneeded(stamps: string[], own: Slot): Promise<void> {
  const [id, open] = [await tabId(), await openTabs()];
  await inTransaction(async (scenes) => {
    await scenes.put({ id, stamps, time: Date.now() } satisfies Needs, ["tab", id]);
    const needed = new Set<string>();
    for (const tab of (await scenes.getAll(allOf("tab"))) as Needs[]) {
      const lasts = open.includes(tab.id) || Date.now() - tab.time < KEEP_MS;
      if (lasts && tab.stamps.length > 0) tab.stamps.forEach((stamp) => needed.add(stamp));
      else await scenes.delete(["tab", tab.id]);
    }
    for (const key of (await scenes.getAllKeys(allOf("curves"))) as [string, string][]) {
      // By its text, since a record that cannot be read keeps its curves too.
      if (!needed.has(key[1]) && !own.text?.includes(key[1])) await scenes.delete(key);
    }
  });
}

/** Deletes the curves of a version 1 record that a slot no longer holds, unless they are another tab's by now. */
export function deleteVersion1({ storage }: Slot, stamp: string): Promise<void> {
  return inTransaction(async (scenes) => {
    if (((await scenes.get(storage)) as Bulk | undefined)?.stamp === stamp) await scenes.delete(storage);
  });
}
