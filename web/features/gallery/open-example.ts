import { FRONTAL } from "../../state/camera.ts";
import { openScene } from "../../state/sources.ts";
import type { SceneInput, Store } from "../../state/store.ts";
import { findExample } from "./examples/index.ts";

/** Shows the example that an address such as `torus?p=2&q=8` names. Resolves to whether it was shown. */
export function openExample(store: Store, address: string): Promise<boolean> {
  const build = async (): Promise<SceneInput> => {
    const { example, values } = await findExample(address);
    return { curves: example.build(values), title: example.title };
  };
  return openScene(store, "Loading", build, FRONTAL);
}
