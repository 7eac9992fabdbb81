import { handleUndoKey } from "../../features/drawing/undo.ts";
import { loadWithView } from "../../state/scene-view.ts";
import type { Store } from "../../state/store.ts";
import { Autosave, reason } from "../autosave/autosave.ts";
import type { PageAction } from "../page.ts";
import { isSceneFragment, readFragment } from "../share/link.ts";

function changeAddress(change: (address: URL) => void): void {
  const address = new URL(location.href);
  change(address);
  if (address.href !== location.href) history.replaceState(history.state, "", address);
}

/** Opens the scene of a link, or else the autosave, and keeps the autosave from then on. */
export const restore: PageAction = async ({ store }) => {
  // A figure in somebody's iframe leaves the visitor's own scene alone.
  const autosave = new URLSearchParams(location.search).has("embed") ? undefined : new Autosave(store);
  let damaged: string | undefined;
  let shown: Store["scene"] | undefined;

  /** Gives what to tell the user if the link is no good. */
  const openLink = async (): Promise<(() => void) | undefined> => {
    const fragment = location.hash;
    if (!isSceneFragment(fragment)) return undefined;
    try {
      const scene = await readFragment(fragment);
      await autosave?.flush();
      if (location.hash !== fragment) return undefined;
      shown = undefined;
      loadWithView(store, { ...scene, notes: [] });
      shown = store.scene;
      autosave?.visit();
      return undefined;
    } catch (error) {
      damaged = fragment;
      const actions = [{ label: "Forget the link", run: () => changeAddress((address) => (address.hash = "")) }];
      return () => store.notices.say(`This link cannot be opened: ${reason(error)}.`, { kind: "error", actions });
    }
  };

  if (store.epoch > 0) autosave?.visit();
  const complain = await openLink();
  if (store.epoch === 0) await autosave?.restore();
  complain?.();
  autosave?.watch();

  addEventListener("hashchange", () => void store.working.track(openLink()).then((complainAgain) => complainAgain?.()));
  document.addEventListener("keydown", (event) => store.layout.editable && handleUndoKey(store, event));
  if (!autosave) return;
  // Once the scene has changed, what the address names no longer stands for it, and would win at a reload.
  shown = store.scene;
  store.subscribe(["scene"], () => {
    if (!shown || shown === store.scene) return;
    shown = store.scene;
    changeAddress((address) => {
      if (isSceneFragment(address.hash) && address.hash !== damaged) address.hash = "";
      for (const name of ["src", "topology", "example"]) address.searchParams.delete(name);
    });
  });
};
