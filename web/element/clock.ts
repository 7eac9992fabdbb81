import type { Store } from "../state/store.ts";

/** After a longer gap, as in a hidden tab, the run goes on from where it was. */
const LONGEST_FRAME_SECONDS = 1;

/** Drives playback. It asks for frames only while a run plays in view. */
export class Clock {
  #inView = false;
  #frame = 0;
  readonly #unsubscribe: () => void;

  constructor(private readonly store: Store) {
    this.#unsubscribe = store.subscribe(["playback", "trace"], () => this.#schedule());
  }

  setInView(inView: boolean): void {
    this.#inView = inView;
    this.#schedule();
  }

  free(): void {
    this.#unsubscribe();
    cancelAnimationFrame(this.#frame);
  }

  #schedule(before?: number): void {
    if (this.#frame || !this.#inView || !this.store.playhead.playing || !this.store.playhead.trace) return;
    this.#frame = requestAnimationFrame((now) => {
      this.store.playhead.advance(Math.min((now - (before ?? now)) / 1000, LONGEST_FRAME_SECONDS));
      this.#frame = 0;
      this.#schedule(now);
    });
  }
}
