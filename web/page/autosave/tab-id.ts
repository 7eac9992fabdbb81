// A name for this tab that lasts over a reload. A duplicated tab starts with a copy of its original's session
// storage, so a page keeps the name that it finds only if no open page holds the lock of that name.
import { once } from "../../runtime/wasm.ts";

const KEY = "linkscope.tab";

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** Takes the lock for as long as the page lives. Only a secure page has locks. */
function lock(id: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    const hold = (taken: Lock | null): unknown => (resolve(taken !== null), taken && new Promise(() => undefined));
    navigator.locks.request(id, { ifAvailable: true }, hold).catch(reject);
  }).catch(() => false);
}

export const tabId = once(async () => {
  const found = sessionStorage.getItem(KEY);
  if (found && (await lock(found))) return found;
  const id = `${KEY}.${randomId()}`;
  await lock(id);
  sessionStorage.setItem(KEY, id);
  return id;
});

/** The tabs that are known to be open. */
export async function openTabs(): Promise<string[]> {
  const { held = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return held.flatMap(({ name }) => name ?? []);
}
