import { startThread, type Thread } from "../../runtime/threads.ts";
import type { SceneCurve } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import type { SurveyorService } from "./diagram.worker.ts";
import type { Counts, Picture } from "./engine.ts";
import { loadStudio } from "./load.ts";
import { isSmall, sameSubject, type Subject } from "./subject.ts";
import { Surveyor } from "./surveyor.ts";

/** A worker that is this long over a subject that has passed is stopped. */
const PATIENCE_MS = 2000;

export interface Drawn {
  subject: Subject;
  picture: Picture;
}

/** The diagram that a figure's stage shows, while it shows one. */
export const stageDiagrams = new WeakMap<Store, LiveDiagram>();

/** Keeps a diagram up with a changing subject. Subjects that pass while it is busy are skipped. */
export class LiveDiagram {
  /** The latest picture, which may lag behind. */
  drawn: Drawn | undefined;
  /** Only ever of the subject that was last asked for. */
  counts: Counts | undefined;

  #wanted: Subject | undefined;
  #busy = false;
  #impatience: ReturnType<typeof setTimeout> | undefined;
  readonly #local = new Surveyor();
  /** Null where workers are forbidden. */
  #thread: Thread<SurveyorService> | null | undefined;
  /** Curves of few segments, but with too many crossings to count within a frame. */
  #tangled: readonly SceneCurve[] | undefined;
  #opened: { curves: readonly SceneCurve[]; by: object } | undefined;

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
    private readonly options = { counting: true },
  ) {}

  show(subject: Subject): void {
    if (sameSubject(subject, this.#wanted)) return;
    this.#wanted = subject;
    this.counts = undefined;
    if (this.#busy) this.#impatience ??= setTimeout(() => this.#stopThread(), PATIENCE_MS);
    else void this.#catchUp();
  }

  dispose(): void {
    this.#wanted = this.#opened = undefined;
    this.#stopThread();
    this.#local.close();
  }

  #stopThread(): void {
    // A scene that is merely turning keeps its worker until it has a picture, or it might never get one.
    const { drawn } = this;
    const wanted = this.#wanted?.curves;
    if (!this.#thread || (wanted && wanted === this.#opened?.curves && drawn?.subject.curves !== wanted)) return;
    this.#thread.stop();
    this.#thread = undefined;
  }

  async #catchUp(): Promise<void> {
    this.#busy = true;
    for (let done: Subject | undefined; this.#wanted && this.#wanted !== done;) {
      done = this.#wanted;
      try {
        await this.#survey(done);
      } catch (error) {
        this.#thread?.stop();
        this.#thread = this.#opened = undefined;
        if (done === this.#wanted) this.onError(error);
      }
      clearTimeout(this.#impatience);
      this.#impatience = undefined;
    }
    this.#busy = false;
    if (!this.#wanted) this.dispose();
  }

  async #survey(subject: Subject): Promise<void> {
    const { curves, selection, camera, width, height } = subject;
    const module = await loadStudio();
    const isLight = isSmall(curves) && curves !== this.#tangled;
    if (!isLight && this.#thread === undefined) {
      const script = new URL("./diagram.worker.js", import.meta.url);
      this.#thread = await startThread<SurveyorService>(script, module).catch(() => null);
    }
    const thread = isLight ? undefined : this.#thread;
    const by = thread ?? this.#local;
    if (this.#opened?.curves !== curves || this.#opened.by !== by) {
      this.#opened = { curves, by };
      await (thread ? thread.use((remote) => remote.open(curves)) : this.#local.open(curves));
    }
    const picture = await (thread?.use((remote) => remote.picture(camera, width, height)) ??
      this.#local.picture(camera, width, height));
    if (isLight && !picture.hasGaps) {
      this.#tangled = curves;
      return this.#survey(subject);
    }
    this.drawn = { subject, picture };
    const goesOn = this.options.counting && subject === this.#wanted;
    if (thread || !goesOn) this.onChange();
    if (!goesOn) return;
    const counts = await (thread?.use<Counts | undefined>((remote) => remote.counts(camera, selection)) ??
      this.#local.counts(camera, selection));
    if (subject === this.#wanted) this.counts = counts;
    this.onChange();
  }
}
