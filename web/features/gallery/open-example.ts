import { buildLink } from "../../api/index.ts";
import { FRONTAL } from "../../state/camera.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { type Arrival, openScene } from "../../state/sources.ts";
import type { Store } from "../../state/store.ts";
import { findExample, isExample } from "./examples/index.ts";

/**
 * Shows the example that an address such as `torus?p=2&q=8` names, or else the link of that name, braid word or
 * PD code. Resolves to whether it was shown.
 */
export function openExample(store: Store, address: string): Promise<boolean> {
  const build = async ({ signal }: TaskOptions): Promise<Arrival> => {
    const link = (await isExample(address)) ? undefined : buildLink(address, { signal });
    // A word that names nothing is more likely a slip in an example's name, and that error lists them.
    const built = await (/^[a-z-]+(\?|$)/.test(address) ? link?.catch(() => undefined) : link);
    if (built) return built;
    const { example, values } = await findExample(address);
    return { curves: example.build(values), title: example.title, orientation: FRONTAL };
  };
  return openScene(store, "Loading", build);
}
