/** What can change in the store. */
export type Topic =
  | "scene" // scene, frame, currentFrame, curves, canUndo, canRedo
  | "selection" // selection, and in a cell also placement and curves
  | "results" // result, writheOf, matrix, halted
  | "trace" // trace, steps
  | "step" // step, state, detail
  | "playback" // playing, pace
  | "hover"
  | "camera"
  | "layout" // panels, view, tool and the rest of `layout`
  | "screen" // any `ScreenState`
  | "theme" // palette, reducedMotion
  | "message"
  | "waiting"
  | "announcement"
  | "tasks";

/** Tells listeners, at once, which topics have changed. */
export class Publisher {
  readonly #listeners = new Set<{ topics: readonly Topic[]; listener: () => void }>();

  /** Calls `listener` after each change to one of the topics, until `signal` aborts or the result is called. */
  subscribe(topics: readonly Topic[], listener: () => void, signal?: AbortSignal): () => void {
    const entry = { topics, listener };
    const end = (): void => void this.#listeners.delete(entry);
    this.#listeners.add(entry);
    signal?.addEventListener("abort", end);
    return end;
  }

  listenerCount(topic: Topic): number {
    return [...this.#listeners].filter((entry) => entry.topics.includes(topic)).length;
  }

  publish(...changed: Topic[]): void {
    for (const entry of [...this.#listeners]) {
      if (this.#listeners.has(entry) && entry.topics.some((topic) => changed.includes(topic))) entry.listener();
    }
  }
}
