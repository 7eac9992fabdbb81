import { belongsToControl, isShortcut } from "../../ui/keys.ts";
import { courseOf } from "../lessons/course.ts";
import type { DrawerName, Page } from "../page.ts";

function actionFor({ key, shiftKey }: KeyboardEvent, page: Page): (() => void) | undefined {
  const { store } = page;
  const course = courseOf(page);
  const turns = course.lesson && !shiftKey;
  const move = (offset: number) => () => (turns ? course.turn(offset) : store.playhead.stepBy(offset));
  const rest = (step: number) => () => {
    store.playhead.pause();
    store.playhead.seek(step);
  };
  const toggle = (drawer: DrawerName) => () => page.openDrawer(page.drawer === drawer ? undefined : drawer);
  const view = page.registry.panels.find((entry) => entry.key === key)?.name;
  if (view) return () => store.showPanel(view, !store.layout.panels.includes(view));
  return {
    " ": () => store.playhead.togglePlay(),
    ArrowRight: move(1),
    ArrowLeft: move(-1),
    // What a presenter's remote control sends.
    PageDown: move(1),
    PageUp: move(-1),
    ArrowDown: () => store.playhead.toNextCrossing(),
    ArrowUp: rest(store.playhead.trace?.crossings.findLast(({ step }) => step < store.playhead.step)?.step ?? 0),
    Home: rest(0),
    End: rest(Infinity),
    g: toggle("gallery"),
    l: toggle("lessons"),
  }[key.length === 1 ? key.toLowerCase() : key];
}

export function actOnKey(event: KeyboardEvent, page: Page): void {
  if (event.defaultPrevented || isShortcut(event) || belongsToControl(event)) return;
  const action = actionFor(event, page);
  if (!action) return;
  event.preventDefault();
  action();
}
