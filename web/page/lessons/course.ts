import { catalogue } from "../../features/gallery/examples/catalogue.ts";
import { resolveExample } from "../../features/gallery/examples/index.ts";
import { exhibitIn, showExhibit } from "../../features/gallery/exhibit.ts";
import { labOf } from "../../features/teaching/lab.ts";
import { DEFAULT_PACE } from "../../state/playhead.ts";
import type { Page } from "../page.ts";
import { reveal } from "../reveal.ts";
import { dna } from "./dna.ts";
import type { Lesson, Slide } from "./lesson.ts";
import { integer, trust, turning } from "./method.ts";
import { crossings, linking } from "./topology.ts";

export const LESSONS: readonly Lesson[] = [linking, crossings, turning, integer, trust, dna];

export const lessonAddress = ({ id }: Lesson, slide = 0): string => `#lesson=${id}${slide ? `/${slide + 1}` : ""}`;

/** Where the reader is in the lessons. It puts the figure, and the page's address, in the state that goes with that. */
export class Course {
  lesson: Lesson | undefined;
  index = 0;
  /** Whether the reader has done the slide's task. */
  solved = false;

  #exampleId: string | undefined;

  constructor(private readonly page: Page) {}

  get slide(): Slide | undefined {
    return this.lesson?.slides[this.index];
  }

  /** Whether the stage still shows the slide's example, wherever its sliders stand. */
  get onStage(): boolean {
    const { store } = this.page;
    if (this.slide?.lab && store.curves === labOf(store).staged) return true;
    return this.#exampleId !== undefined && exhibitIn(store)?.example.id === this.#exampleId;
  }

  /** Opens `crossings`, or `crossings/2` for its second slide. */
  openAddress(address: string): void {
    const [id, number] = address.split("/");
    const lesson = LESSONS.find((each) => each.id === id);
    if (!lesson)
      throw new Error(`There is no lesson "${id}". There are: ${LESSONS.map((each) => each.id).join(", ")}.`);
    const index = Number(number) - 1;
    this.open(lesson, lesson.slides[index] ? index : 0);
  }

  open(lesson: Lesson, index = 0): void {
    const { store } = this.page;
    const slide = lesson.slides[index]!;
    const exhibit = resolveExample(catalogue, slide.figure);
    Object.assign(this, { lesson, index, solved: false });
    this.#exampleId = exhibit.example.id;
    Object.assign(labOf(store), slide.lab, { toStage: slide.lab && this });
    const playing = slide.play !== undefined && !store.reducedMotion;
    // One undo leads from anywhere in the lessons back to the reader's own scene.
    showExhibit(store, exhibit, { step: slide.play && !playing ? undefined : slide.step, group: this });
    this.#arrange(slide);
    void reveal(this.page, slide.views?.[0] ?? "stage");
    if (playing) store.playhead.play();
    history.replaceState(history.state, "", lessonAddress(lesson, index));
  }

  /** The slide so many places on, which may be in the next lesson or the one before. */
  neighbour(offset: number): [Lesson, number] | undefined {
    const all = LESSONS.flatMap((lesson) => lesson.slides.map((_, index): [Lesson, number] => [lesson, index]));
    return (
      this.lesson && all[all.findIndex(([lesson, index]) => lesson === this.lesson && index === this.index) + offset]
    );
  }

  turn(offset: number): void {
    const target = this.neighbour(offset);
    if (target) this.open(...target);
  }

  /** Closes the views that the lesson opened. The curves stay. */
  leave(): void {
    if (!this.lesson) return;
    this.lesson = this.#exampleId = labOf(this.page.store).toStage = undefined;
    this.#arrange(undefined);
    this.dropAddress();
  }

  /** So that a reload brings back the reader's own work, and not the lesson. */
  dropAddress(): void {
    if (location.hash.startsWith("#lesson="))
      history.replaceState(history.state, "", location.pathname + location.search);
  }

  #arrange(slide: Slide | undefined): void {
    const { store, registry } = this.page;
    const kept = store.layout.panels.filter((name) => !registry.entry(name)?.inLessons);
    const panels = [...kept, ...(slide?.views ?? [])];
    store.playhead.setPace(slide?.play ?? DEFAULT_PACE);
    store.setLayout({ panels, view: slide?.diagram ? "diagram" : undefined, ...(slide && { tool: undefined }) });
  }
}

const courses = new WeakMap<Page, Course>();

export function courseOf(page: Page): Course {
  if (!courses.has(page)) courses.set(page, new Course(page));
  return courses.get(page)!;
}
