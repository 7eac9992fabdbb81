import { html, type TemplateResult } from "lit";
import type { Lab } from "../../features/teaching/lab.ts";
import type { Orientation } from "../../state/camera.ts";
import type { Detail } from "../../state/layout.ts";
import type { Pace } from "../../state/playhead.ts";
import type { Store } from "../../state/store.ts";

/** A paragraph or two, and the state of the figure that goes with them. */
export interface Slide {
  /** The address of an example, or of one of the lessons' own figures. */
  figure: string;
  /** The panels to show with the stage. The others are closed. */
  views: readonly string[];
  /** With "drag", the reader pulls solid curves, and it is still the slide's figure. */
  details?: readonly Detail[];
  diagram?: boolean;
  /** Whether flipping a crossing leaves it the slide's figure. */
  flips?: boolean;
  camera?: Orientation;
  /** The end of the run unless given. */
  step?: number;
  /** Plays from the step, unless the reader prefers reduced motion. */
  play?: Pace;
  /** The pace for a reader who presses Play. */
  pace?: Pace;
  /** Where the two points of Gauss's integral start. */
  points?: [number, number];
  lab?: Pick<Lab, "segments" | "gap" | "against">;
  text: TemplateResult;
  task?: Task;
}

/** The figure as it was when the reader made a prediction. */
export type Before = Pick<Store, "camera" | "curves">;

/** The reader predicts, then tries, and then sees why. */
export interface Task {
  question: TemplateResult;
  /** Each wrong answer has a reply. The one without is right. */
  choices: readonly { answer: string; reply?: string }[];
  /** What to do. */
  attempt: TemplateResult;
  /** One of the figure's sliders, to do it with. */
  slider?: string;
  /** Or a button. */
  action?: { label: string; run(store: Store): void };
  /** Whether the reader has seen enough. */
  done(store: Store, before: Before): boolean;
  why: TemplateResult;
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

/** The curves' names, underlined in their colours. */
export const [A, B, C] = ["A", "B", "C"].map((name) => html`<b class="curve ${name}">${name}</b>`);

export const PLUS = html`<b class="plus">+</b>`;
export const MINUS = html`<b class="minus">−</b>`;
