import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { exhibitIn, exhibitSliders } from "../../features/gallery/exhibit.ts";
import { mathStyles } from "../../ui/mathml.ts";
import { rangeStyles } from "../../ui/range.ts";
import { type Course, courseOf, lessonAddress, LESSONS } from "../lessons/course.ts";
import type { Lesson, Slide } from "../lessons/lesson.ts";
import { Drawer } from "../page.ts";

export default class LessonsDrawer extends Drawer {
  static override heading = "Lessons";
  static override topics = ["scene", "results", "step", "layout", "announcement"] as const;
  static override styles = [
    Drawer.styles,
    mathStyles,
    rangeStyles,
    css`
      ol {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li a {
        display: grid;
        grid-template-columns: 1.7em 1fr;
        padding: 0.6em 0.4em;
        border-radius: var(--ls-radius);
        color: inherit;
        text-decoration: none;
      }
      li a:hover {
        background: var(--ls-surface);
      }
      li .caption {
        grid-column: 2;
      }
      article,
      .slide {
        display: grid;
        gap: 0.7em;
      }
      h3 {
        font-size: 1.2em;
        line-height: 1.25;
        outline: none !important;
      }
      .slide {
        font-size: 1.05em;
        line-height: 1.5;
      }
      .presenting .slide {
        font-size: 1.2em;
        line-height: 1.38;
      }
      .presenting h3 {
        font-size: 1.3em;
      }
      .formula {
        text-align: center;
      }
      .slide.task {
        padding: 0.7em 0.8em;
        border-radius: var(--ls-radius);
        background: var(--ls-surface);
      }
      summary {
        min-height: 24px;
        color: var(--ls-accent);
        cursor: pointer;
      }
      nav {
        display: flex;
        align-items: center;
        justify-content: space-between;
      }
      [aria-disabled="true"] {
        visibility: hidden;
      }
      .index {
        justify-self: start;
        min-height: 1.9em;
        margin: 0 0 -0.5em -0.7em;
      }
    `,
  ];

  #shown: Slide | undefined;

  get #course(): Course {
    return courseOf(this.page);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#course.leave();
  }

  protected override willUpdate(): void {
    const course = this.#course;
    if (course.lesson && !course.onStage) course.dropAddress();
    if (course.onStage && !course.solved && course.slide?.task?.done(this.store)) course.solved = true;
  }

  protected override updated(): void {
    const { slide } = this.#course;
    // What had the focus is gone, when the list gives way to a lesson or a lesson to the list.
    const swapped = !slide !== !this.#shown && document.activeElement === document.body;
    if (swapped) this.renderRoot.querySelector<HTMLElement>("h3, a")?.focus({ preventScroll: true });
    this.#shown = slide;
  }

  #list(): TemplateResult {
    const open = (event: MouseEvent, lesson: Lesson): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.#course.open(lesson);
    };
    return html`<ol>
      ${LESSONS.map(
        (lesson, index) =>
          html`<li>
            <a href=${lessonAddress(lesson)} @click=${(event: MouseEvent) => open(event, lesson)}>
              <span class="number">${index + 1}.</span><b>${lesson.title}</b>
              <span class="caption">${lesson.summary}</span>
            </a>
          </li>`,
      )}
    </ol>`;
  }

  #slide(course: Course, lesson: Lesson, { text, task, sliders }: Slide): TemplateResult {
    const exhibit = course.onStage ? exhibitIn(this.store) : undefined;
    return html`<div class="slide ${task ? "task" : ""}">
      ${task ? html`<b>Try it</b>` : nothing} ${text}
      ${
        course.onStage
          ? html`<div aria-live="off" ?hidden=${!sliders}>
              ${exhibit && exhibitSliders(this.store, exhibit, sliders ?? [])}
            </div>`
          : html`<button class="outlined" @click=${() => course.open(lesson, course.index)}>
              Bring the figure back
            </button>`
      }
      ${
        task
          ? html`<details ?open=${course.solved}>
              <summary>${course.solved ? "✓ You found it" : "Show the answer"}</summary>
              <p>${task.answer}</p>
            </details>`
          : nothing
      }
    </div>`;
  }

  override render(): TemplateResult {
    const course = this.#course;
    const { lesson, slide, index } = course;
    if (!lesson || !slide) return this.#list();
    const next = course.neighbour(1);
    return html`<article class=${this.store.layout.presenting ? "presenting" : ""}>
      <button class="index caption" @click=${() => course.leave()}>
        <span aria-hidden="true">‹</span> All lessons
      </button>
      <h3 tabindex="-1">${LESSONS.indexOf(lesson) + 1}. ${lesson.title}</h3>
      <nav aria-label="Slides">
        <button class="outlined" aria-disabled=${!course.neighbour(-1)} @click=${() => course.turn(-1)}>Back</button>
        <span class="caption number">${index + 1} of ${lesson.slides.length}</span>
        <button class="primary" @click=${() => (next ? course.turn(1) : course.leave())}>
          ${!next ? "Finish" : next[0] === lesson ? "Next" : "Next lesson"}
        </button>
      </nav>
      <div aria-live="polite">${keyed(slide, this.#slide(course, lesson, slide))}</div>
    </article>`;
  }
}
