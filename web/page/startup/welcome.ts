import { DEFAULT_EXAMPLE, findExample, OPENING_SEGMENTS } from "../../features/gallery/examples/index.ts";
import { DEFAULT_PACE, type Pace } from "../../state/playhead.ts";
import type { Store } from "../../state/store.ts";

const OPENING_PACE: Pace = { seconds: 10 };

/** Shows the default example, unless another scene has come first. */
export async function openDefault(store: Store): Promise<boolean> {
  const { example, values } = await findExample(DEFAULT_EXAMPLE, { segments: OPENING_SEGMENTS });
  if (store.epoch > 0) return false;
  store.load({ curves: example.build(values), title: example.title });
  return true;
}

/** Plays the sum once, and offers the two ways on until there is another scene. */
export function welcome(store: Store): void {
  const { epoch, playhead } = store;
  store.showPanel("welcome");
  if (!store.reducedMotion) {
    playhead.setPace(OPENING_PACE);
    playhead.play();
  }
  const unsubscribe = store.subscribe(["scene"], () => {
    if (store.epoch === epoch) return;
    unsubscribe();
    store.showPanel("welcome", false);
    if (playhead.pace === OPENING_PACE) playhead.setPace(DEFAULT_PACE);
  });
}
