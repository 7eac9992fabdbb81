import { html } from "lit";
import { exhibitIn } from "../../features/gallery/exhibit.ts";
import { tilted } from "../../state/camera.ts";
import { math } from "../../ui/mathml.ts";
import { A, B, type Lesson, PLUS, provedValue } from "./lesson.ts";

/** The setting of the figure's slider at which the writhe of its axis comes within 0.1 of −2. */
const COILS_FOR_MINUS_TWO = -3.55;

export const dna: Lesson = {
  id: "writhe",
  title: "Writhe and DNA",
  summary: "Lk = Tw + Wr, and why cords coil.",
  slides: [
    {
      figure: "trefoil",
      views: ["verdict", "dial", "transport"],
      step: 0,
      play: { seconds: 8 },
      text: html`<p>
          Run Gauss’s sum over one loop, against itself, and you get its <b>writhe</b>, Wr. Each pair of segments would
          come up twice. The dial adds it once, so Wr is twice the hand’s turns.
        </p>
        <p>This time the hand need not end at the start. Writhe is seldom a whole number.</p>`,
    },
    {
      figure: "trefoil",
      views: ["verdict"],
      details: ["signs"],
      camera: tilted(0.1, -0.45),
      text: html`<p>
        From here the loop crosses itself three times, each ${PLUS}. Wr is that signed count, averaged over all
        viewpoints.
      </p>`,
      task: {
        question: html`Press the knot almost flat. What does Wr do?`,
        choices: [
          { answer: "It stays the same", reply: "Unlike Lk, writhe changes as a curve bends." },
          { answer: "It nears 0", reply: "A quite flat loop has Wr = 0, but a knot keeps its crossings." },
          { answer: "It nears 3" },
        ],
        attempt: html`Slide the depth all the way down.`,
        slider: "depth",
        done: (store) => Math.abs((provedValue(store) ?? 0) - 3) < 0.05,
        why: html`Almost every viewpoint now shows the same three ${PLUS} crossings, so their average is close to 3.`,
      },
    },
    {
      figure: "dna?coils=0&turns=6",
      views: ["duplex"],
      text: html`<p>
          A ring of DNA is two strands, ${A} and ${B}, that wind about an axis. Their turns about it are the
          <b>twist</b>, Tw. Călugăreanu, White and Fuller proved that
        </p>
        <p class="formula">${math("Lk = Tw + Wr")}</p>
        <p>
          where Wr is the writhe of the axis. This axis is flat, so Wr&nbsp;=&nbsp;0, and all of the linking is twist.
        </p>`,
    },
    {
      figure: "dna?coils=0&turns=6",
      views: ["duplex"],
      text: html`<p>
        DNA is at ease with a certain twist. Suppose that this ring wants Tw&nbsp;=&nbsp;8, but was closed with
        Lk&nbsp;=&nbsp;6.
      </p>`,
      task: {
        question: html`How can it get there, with no strand cut?`,
        choices: [
          { answer: "By raising Lk to 8", reply: "Lk changes only if a strand passes through the other." },
          { answer: "By coiling to Wr = +2", reply: "That would leave Tw = 6 − 2 = 4." },
          { answer: "By coiling to Wr = −2" },
        ],
        attempt: html`Coil the ring until Tw is 8.`,
        slider: "coils",
        done: (store) => (exhibitIn(store)?.values["coils"] ?? 0) <= COILS_FOR_MINUS_TWO,
        why: html`Wr&nbsp;=&nbsp;6&nbsp;−&nbsp;8&nbsp;=&nbsp;−2. This <b>negative supercoiling</b> is the usual state of
          DNA in bacteria.`,
      },
    },
  ],
};
