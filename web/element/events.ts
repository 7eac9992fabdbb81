import type { Result } from "../api/types.ts";
import type { Store } from "../state/store.ts";

export interface LinkScopeEventMap {
  /** The selection's result is ready. */
  result: CustomEvent<Result>;
  /** The playhead has moved. */
  step: CustomEvent<{ step: number; steps: number }>;
  /** The curves have changed. */
  change: CustomEvent<null>;
  /** Something could not be read or computed. The curves on the screen stay. */
  error: CustomEvent<Error>;
}

/** `addEventListener` and `removeEventListener`, for these events. */
export type Listen<Target, Options> = <Type extends keyof LinkScopeEventMap>(
  type: Type,
  listener: (this: Target, event: LinkScopeEventMap[Type]) => unknown,
  options?: boolean | Options,
) => void;

/** Reports a store's changes as events. They are sent once the change is complete, so a listener may make another. */
export function reportEvents(store: Store, target: EventTarget): void {
  const send = (type: keyof LinkScopeEventMap, detail: unknown, isCurrent = (): boolean => true): void => {
    // An `error` that bubbled would reach the host's `window.onerror`.
    const event = new CustomEvent(type, { detail, bubbles: type !== "error", composed: type !== "error" });
    queueMicrotask(() => isCurrent() && target.dispatchEvent(event));
  };
  let { result } = store;
  let { step } = store.playhead;
  store.subscribe(["scene"], () => send("change", null));
  store.subscribe(["results"], () => {
    const [before, now] = [result, store.result];
    result = now;
    if (now && now !== before) send("result", now, () => store.result === now);
  });
  store.subscribe(["step"], () => {
    if (store.playhead.trace && store.playhead.step !== step)
      send("step", { step: store.playhead.step, steps: store.playhead.steps });
    step = store.playhead.trace ? store.playhead.step : -1;
  });
  let files: unknown;
  store.subscribe(["waiting"], () => {
    const [before, [latest]] = [files, store.notices.waiting];
    files = latest?.files ?? files;
    if (latest && files !== before) send("error", new Error(latest.text));
  });
  store.subscribe(["message"], () => {
    if (store.notices.message?.kind === "error") send("error", new Error(store.notices.message.text));
  });
}
