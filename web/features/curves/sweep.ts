import type { ReactiveController } from "lit";
import type { TaskOptions } from "../../state/notices.ts";
import { pause } from "../../state/solver.ts";
import type { Panel } from "../../ui/panel.ts";

/** Work on every frame, as a task with progress. It starts over when its inputs change, and ends with its panel. */
export class Sweep implements ReactiveController {
  /** Counts the times that there has been more to show. */
  version = 0;
  #inputs: unknown[] = [];
  #running: AbortController | undefined;

  constructor(private readonly host: Panel) {
    host.addController(this);
  }

  /** `start` is called only for new inputs, and gives the work for them, if there is any. */
  update(inputs: unknown[], start: () => ((task: TaskOptions) => Promise<void>) | undefined): void {
    if (inputs.every((input, index) => input === this.#inputs[index]) && this.#running) return;
    this.hostDisconnected();
    this.#inputs = inputs;
    this.#running = new AbortController();
    const work = start();
    if (!work) return;
    const run = async ({ signal, onProgress }: TaskOptions): Promise<void> => {
      await pause(signal);
      await work({ signal, onProgress: (fraction) => (onProgress(fraction), this.#show()) });
      this.#show();
    };
    void this.host.store.notices.run("Computing every frame", run, this.#running.signal);
  }

  hostDisconnected(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  #show(): void {
    this.version++;
    this.host.requestUpdate();
  }
}
