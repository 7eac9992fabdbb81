// A task in its three parts: predict, try, and see why.
import { css, html, nothing, type TemplateResult } from "lit";
import { exhibitSliders } from "../../features/gallery/exhibit.ts";
import type { Store } from "../../state/store.ts";
import type { Course } from "./course.ts";
import type { Slide, Task } from "./lesson.ts";

/** Answers of up to this many characters stand side by side. */
const MAX_ABREAST = 8;

export const taskStyles = css`
  /* All parts take up their room from the start, so that nothing moves under a finger. */
  .stack {
    display: grid;
  }
  .stack > * {
    display: grid;
    grid-area: 1 / 1;
    gap: 0.5em;
    align-content: start;
  }
  .stack > [inert] {
    visibility: hidden;
  }
  .choices {
    display: grid;
    gap: 0.3em;
  }
  .choices.short {
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
  }
  .choices button {
    min-height: 2.2em;
    border-color: var(--ls-muted);
    white-space: normal;
  }
  .why {
    padding: 0.45em 0.65em;
    border-radius: var(--ls-radius);
    background: var(--ls-surface);
  }
  .step {
    color: var(--ls-accent);
  }
  .stack button.plain {
    min-height: 24px;
    padding: 0;
    color: var(--ls-accent);
    text-decoration: underline;
  }
  [tabindex="-1"] {
    outline: none !important;
  }
`;

function outcome({ choices, why }: Task, choice: number): TemplateResult {
  const { answer, reply } = choices[choice]!;
  return html`<p class="why">
    ${reply ? html`<b>You predicted “${answer}”.</b> ${reply}<br />` : html`<b>As you predicted.</b>`} ${why}
  </p>`;
}

/** `moveOn` is called when a button has led to the next part. */
export function taskView(store: Store, course: Course, { text, task }: Slide, moveOn: () => void): unknown {
  const { attempt, exhibit } = course;
  const { question, choices, slider, action } = task!;
  const predict = (choice: number): void => {
    course.predict(choice);
    moveOn();
  };
  const giveUp = (): void => {
    attempt!.isOver = true;
    moveOn();
  };
  return html`<div class="stack">
    <div class="prediction" ?inert=${attempt}>
      ${text}
      <p id="question"><b class="step">Predict.</b> ${question}</p>
      <div
        class="choices ${choices.every(({ answer }) => answer.length <= MAX_ABREAST) ? "short" : ""}"
        role="group"
        aria-labelledby="question"
      >
        ${choices.map(({ answer }, index) => html`<button class="outlined" @click=${() => predict(index)}>${answer}</button>`)}
      </div>
    </div>
    <div ?inert=${!attempt}>
      <p class="attempt" tabindex="-1"><b class="step">Try it.</b> ${task!.attempt}</p>
      ${slider && exhibit ? html`<div aria-live="off">${exhibitSliders(store, exhibit, [slider])}</div>` : nothing}
      ${action ? html`<button class="outlined" @click=${() => action.run(store)}>${action.label}</button>` : nothing}
      <div class="stack">
        <div ?inert=${attempt?.isOver}>
          <p class="caption">
            ${question} You predicted “${choices[attempt?.choice ?? 0]!.answer}”.
            <button class="plain" @click=${giveUp}>Just tell me</button>
          </p>
        </div>
        ${choices.map((_, index) => html`<div ?inert=${!attempt?.isOver || attempt.choice !== index}>${outcome(task!, index)}</div>`)}
      </div>
    </div>
  </div>`;
}
