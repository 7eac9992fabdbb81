import { html } from "lit";
import { remove } from "../../features/drawing/curve-edits.ts";
import { boundingBall } from "../../state/camera.ts";
import { subtract } from "../../state/vector.ts";
import { math } from "../../ui/mathml.ts";
import { A, B, type Before, C, type Lesson, provedValue } from "./lesson.ts";

/** Whether the loops have been pulled well out of their place, or their shape. */
function wasPulled({ curves, camera }: Before, before: Before): boolean {
  const [now, then] = [boundingBall(curves), boundingBall(before.curves)];
  return Math.hypot(...subtract(now.centre, then.centre), now.radius - then.radius) > 0.1 * camera.radius;
}

export const misses: Lesson = {
  id: "misses",
  title: "What Lk misses",
  summary: "Loops that are caught although Lk = 0.",
  slides: [
    {
      figure: "clasp",
      views: ["verdict", "film"],
      details: ["drag"],
      text: html`<p>
        This is the <b>Whitehead link</b>. ${B} pierces the film once each way, so Lk&nbsp;=&nbsp;0. Both loops are
        solid.
      </p>`,
      task: {
        question: html`Can you pull ${B} free?`,
        choices: [
          {
            answer: "Yes, since Lk is 0",
            reply: "For the two piercings to meet and cancel, B would have to unhook itself.",
          },
          { answer: "No" },
        ],
        attempt: html`Drag a loop outwards, as far as you like.`,
        done: wasPulled,
        why: html`They stay caught. But failing to part them proves nothing. That takes something which no pulling can
        change.`,
      },
    },
    {
      figure: "borromean",
      views: ["verdict", "identify"],
      text: html`<p>
        In the <b>Borromean rings</b>, every two rings have Lk&nbsp;=&nbsp;0. Yet the three cannot be pulled apart.
      </p>`,
      task: {
        question: html`Take ${C} away. Are ${A} and ${B} still caught?`,
        choices: [
          { answer: "Yes", reply: "Look at their two crossings: the same ring is on top at both." },
          { answer: "No" },
        ],
        attempt: html`Remove it, and look at what is left.`,
        action: { label: "Remove C", run: (store) => store.curves.length > 2 && remove(store, 2) },
        done: ({ curves }) => curves.length === 2,
        why: html`Any two rings merely lie on each other. Only all three together are linked, and Lk looks at two at a
        time.`,
      },
    },
    {
      figure: "clasp",
      views: ["verdict", "conway"],
      diagram: true,
      text: html`<p>
          The <b>Conway polynomial</b> sees more. It is worked out from all the crossings, the grey ones too, and
          bending cannot change it. For loops that come apart, it is 0.
        </p>
        <p>
          For two loops, its coefficient of ${math("z")} is Lk. Here that term is missing, but there is one in
          ${math("z ³")}. So <b>these loops are proved to be linked</b>.
        </p>`,
    },
    {
      figure: "clasp",
      views: ["verdict", "conway"],
      diagram: true,
      flips: true,
      text: html`<p>Let ${B} pass through itself, at one of its grey crossings.</p>`,
      task: {
        question: html`What changes?`,
        choices: [
          { answer: "Only Lk", reply: "Lk counts only the crossings between the two loops." },
          { answer: "Only the polynomial" },
          { answer: "Neither", reply: "Lk cannot tell, but passing through is more than bending." },
        ],
        attempt: html`Click or tap a grey crossing.`,
        done: (store, before) =>
          provedValue(store) === 0 && store.curves[0] === before.curves[0] && store.curves[1] !== before.curves[1],
        why: html`The loops now come apart, and the polynomial is 0. Lk was 0 all along: it is blind to how a loop is
        caught on itself.`,
      },
    },
    {
      figure: "borromean",
      views: ["verdict", "conway"],
      diagram: true,
      text: html`<p>The same test proves that the Borromean rings are linked: their polynomial is not 0.</p>
        <p>
          It has limits too. Some links that cannot be pulled apart have the polynomial 0. Where no test decides,
          Linkscope says “not proved”.
        </p>`,
    },
  ],
};
