import { html } from "lit";
import type { Store } from "../../state/store.ts";
import { math } from "../../ui/mathml.ts";
import { type Lesson, provedValue } from "./lesson.ts";

export const dna: Lesson = {
  id: "writhe",
  title: "Writhe and DNA",
  summary: "Lk = Tw + Wr, and why cords coil.",
  slides: [
    {
      figure: "trefoil",
      views: ["pair-map"],
      step: 0,
      play: { seconds: 8 },
      text: html`<p>
          Run the same sum over a single curve, against itself, and you get its <b>writhe</b>, Wr. Each pair appears
          twice in the table, so we add up half of it and double the result.
        </p>
        <p>This time the hand need not come back to where it began. Writhe is seldom a whole number.</p>`,
    },
    {
      figure: "trefoil",
      sliders: ["depth"],
      text: html`<p>
          Writhe is the curve’s signed number of crossings with itself, averaged over all viewpoints. Unlike Lk, it
          changes as the curve bends.
        </p>
        <p>
          Flatten the knot. From almost everywhere you then see the same three positive crossings, and Wr nears +3.
        </p>`,
    },
    {
      figure: "ribbon?coils=0&turns=6",
      views: ["ribbon"],
      text: html`<p>
          In a ring of DNA, each strand winds about the axis. Its turns about the axis are the <b>twist</b>, Tw. The
          Călugăreanu–White–Fuller theorem says that
        </p>
        <p class="formula">${math("Lk = Tw + Wr")}</p>
        <p>
          where Wr is the writhe of the axis. This axis is flat, so Wr&nbsp;=&nbsp;0, and all of the linking is twist.
        </p>`,
    },
    {
      figure: "ribbon?coils=0&turns=6",
      views: ["ribbon"],
      sliders: ["coils"],
      text: html`<p>
          DNA is most at ease with one twist for every 10.5 base pairs. Suppose that this ring would like
          Tw&nbsp;=&nbsp;8, but was closed with Lk&nbsp;=&nbsp;6, which cannot change without a cut.
        </p>
        <p>Coil the ring until it has its 8 twists. What writhe does that take?</p>`,
      task: {
        done(store: Store): boolean {
          const writhe = store.curves[0] && store.writheOf(store.curves[0]);
          return provedValue(store) === 6 && writhe?.status === "certified" && Math.abs(writhe.value + 2) < 0.1;
        },
        answer: html`Wr&nbsp;=&nbsp;6 − 8 = −2. This is negative supercoiling, the usual state of DNA in bacteria. To
        change Lk itself, a cell needs enzymes that cut a strand and join it again: the topoisomerases.`,
      },
    },
  ],
};
