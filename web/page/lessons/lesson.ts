import type { TemplateResult } from "lit";
import type { Lab } from "../../features/teaching/lab.ts";
import type { Pace } from "../../state/playhead.ts";
import type { Store } from "../../state/store.ts";

/** A paragraph or two, and the state of the figure that goes with them. */
export interface Slide {
  /** An example's address. */
  figure: string;
  /** The teaching views to show. The others are closed. */
  views?: readonly string[];
  diagram?: boolean;
  /** The end of the run unless given. */
  step?: number;
  /** Plays from the step, unless the reader prefers reduced motion. */
  play?: Pace;
  lab?: Pick<Lab, "segments" | "gap" | "against">;
  /** Those of the example's sliders to offer. */
  sliders?: string[];
  text: TemplateResult;
  task?: Task;
}

/** Something to try. The answer shows when the figure is in the state asked for, or on request. */
export interface Task {
  done(store: Store): boolean;
  answer: TemplateResult;
}

export interface Lesson {
  /** The lesson's address is `#lesson=<id>`. */
  id: string;
  title: string;
  summary: string;
  slides: readonly Slide[];
}

export function provedValue({ result }: Store): number | undefined {
  return result?.status === "certified" ? result.value : undefined;
}
