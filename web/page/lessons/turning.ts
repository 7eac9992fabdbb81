import { html } from "lit";
import { reverse } from "../../features/drawing/curve-edits.ts";
import { math } from "../../ui/mathml.ts";
import { B, type Lesson, MINUS, PLUS, provedValue } from "./lesson.ts";

const SLOWLY = { pairsPerSecond: 2 };

export const turning: Lesson = {
  id: "turning",
  title: "Adding angles by turning",
  summary: "How the dial keeps the sum.",
  slides: [
    {
      figure: "squares",
      views: ["verdict", "dial", "transport"],
      step: 1,
      pace: SLOWLY,
      text: html`<p>
          The dial keeps the sum. Each pair of segments turns its <b>hand</b> by the same share of a full turn as the
          pair’s patch covers of the sphere. The wedge is the angle of the glowing pair, and the spiral is the hand’s
          trail.
        </p>
        <p>
          ${PLUS} is counterclockwise, and ${MINUS} clockwise. Press play: after the last pair, the hand has made Lk
          full turns.
        </p>`,
    },
    {
      figure: "squares",
      views: ["dial", "inspector", "transport"],
      details: ["product"],
      step: 2,
      pace: SLOWLY,
      text: html`<p>
          The computer never needs the angles themselves. A formula gives each pair a complex number,
          ${math("x + i y")}, that points at its angle. And <b>multiplying complex numbers adds their angles</b>.
        </p>
        <p>
          So the hand is a complex number too, in capitals: ${math("X + i Y")}. Each step multiplies it by the pair’s
          number. Press › to see the next.
        </p>`,
    },
    {
      figure: "solomon",
      views: ["verdict", "dial", "transport"],
      details: ["count"],
      step: 0,
      play: { seconds: 10 },
      text: html`<p>
          A complex number forgets its full turns, so we count them. Call the negative ${math("X")} axis <b>the cut</b>.
          Add 1 when the hand passes it counterclockwise, and subtract 1 when it passes clockwise.
        </p>
        <p>
          This <b>net count</b> is called σ. The hand may go back and forth, but it ends at the start, and σ is then Lk.
        </p>`,
    },
    {
      figure: "squares",
      views: ["dial", "inspector", "transport"],
      details: ["product", "count"],
      step: 2,
      pace: SLOWLY,
      text: html`<p>The computer has only the numbers in this table.</p>`,
      task: {
        question: html`How can it tell that the hand has passed the cut?`,
        choices: [
          { answer: "X changes sign", reply: "X changes sign at the top and the bottom of the dial." },
          { answer: "Y changes sign", reply: "Y also changes sign where the hand passes the start." },
          { answer: "The signs of the old Y, y and the new Y" },
        ],
        attempt: html`Press › until σ changes.`,
        done: ({ playhead }) => playhead.state.turns !== 0,
        why: html`Two numbers in the upper half have angles of at most half a turn each. If their product is in the
        lower half, the sum has passed the cut. Clockwise, swap the halves.`,
      },
    },
    {
      figure: "squares",
      views: ["verdict", "dial", "transport"],
      details: ["count"],
      pace: { pairsPerSecond: 4 },
      text: html`<p>For these squares the hand has gone once round, counterclockwise.</p>`,
      task: {
        question: html`What will it do if the arrows on ${B} are reversed?`,
        choices: [
          { answer: "The same", reply: "The patches stay in their places, but their corners run the other way round." },
          { answer: "Go once round, clockwise" },
          { answer: "End with no turn", reply: "The squares are as linked as before." },
        ],
        attempt: html`Reverse them, and then press play.`,
        action: { label: "Reverse B", run: (store) => reverse(store, 1) },
        done: (store) => provedValue(store) === -1 && store.playhead.playing,
        why: html`Every patch turns over, so every angle changes its sign, and so does Lk.`,
      },
    },
    {
      figure: "skew",
      views: ["patch"],
      details: ["vectors", "halves"],
      text: html`<p>
          Where does ${math("x + i y")} come from? Cut the patch from α to γ into two triangles. Half of a triangle’s
          area is its <b>half-angle</b>. With α, γ and ω as vectors of length 1, that of αγω is the angle of
        </p>
        <p class="formula">${math("1 + α·γ + γ·ω + ω·α")} ${math("+ i ω·(α × γ)")}</p>
        <p>Multiply the two triangles’ numbers, and you have the pair’s.</p>`,
    },
  ],
};
