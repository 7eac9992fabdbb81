import { loadStudioModule } from "../../api/motion/module.ts";
import { once } from "../../runtime/wasm.ts";
import type { Store } from "../../state/store.ts";

let loaded = false;

export const loadStudio = once(async () => {
  const module = await loadStudioModule();
  loaded = true;
  return module;
});

export function isStudioLoaded(): boolean {
  return loaded;
}

/**
 * Does work that needs the module: at once, or in order when it has loaded, unless another scene has come
 * meanwhile. What the work throws is shown.
 */
export function withStudio(store: Store, work: () => void): void {
  const { epoch } = store;
  const attempt = (): void => {
    try {
      if (store.epoch === epoch) work();
    } catch (error) {
      store.notices.fail(error);
    }
  };
  if (loaded) attempt();
  else store.working.track(loadStudio()).then(attempt, (error) => store.notices.fail(error));
}
