import { html } from "lit";
import { labOf, standingOf } from "../../features/teaching/lab.ts";
import { vertexCount } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { math } from "../../ui/mathml.ts";
import type { Lesson } from "./lesson.ts";

export const turning: Lesson = {
  id: "turning",
  title: "Adding angles by turning",
  summary: "A long sum with no arctangent in it.",
  slides: [
    {
      figure: "hopf?segments=7",
      views: ["pair-map"],
      step: 0,
      play: { pairsPerSecond: 4 },
      text: html`<p>
          Gauss wrote Lk as a double integral along both loops. For polygons it becomes a sum: every segment of A, with
          every segment of B, gives a small angle.
        </p>
        <p class="formula">${math('"sum of all angles" = 2 π · Lk')}</p>
        <p>The map has a square for each pair. Close pairs that run across each other count most.</p>`,
    },
    {
      figure: "hopf?segments=7",
      views: ["inspector"],
      step: 1,
      text: html`<p>
          The formula gives each angle as a vector (<var>x</var>, <var>y</var>) that points that way. We could take its
          arctangent, but there is no need: <b>multiplying complex numbers adds their angles</b>.
        </p>
        <p>
          So keep one running vector, ${math("X + i Y")}, and multiply it by each pair’s ${math("x + i y")}. That vector
          is the hand of the dial.
        </p>`,
    },
    {
      figure: "solomon",
      views: ["running-sum"],
      step: 0,
      play: { seconds: 10 },
      text: html`<p>
          A vector forgets whole turns, so we count them. Call the negative <var>x</var> axis <b>the cut</b>. Add 1 when
          the hand crosses it counterclockwise, and subtract 1 when it crosses clockwise.
        </p>
        <p>The hand may go back and forth, but it ends where it began. The net count is Lk.</p>`,
    },
    {
      figure: "hopf?segments=7",
      views: ["inspector"],
      step: 1,
      text: html`<p>
        Step through the sum until the hand crosses the cut. The computer never measures an angle, so how does it
        notice?
      </p>`,
      task: {
        done: ({ playhead: { detail } }) => detail !== undefined && detail.after.turns !== detail.before.turns,
        answer: html`By signs alone. Two vectors in the upper half-plane have angles of at most half a turn each. If
        their product lies in the lower half-plane, the sum has passed the cut. Clockwise, it is the other way round.`,
      },
    },
  ],
};

export const integer: Lesson = {
  id: "integer",
  title: "Why it is a whole number",
  summary: "The pairs paint a sphere, evenly.",
  slides: [
    {
      figure: "hopf?segments=9",
      views: ["sphere"],
      step: 1,
      text: html`<p>
          Take a point on a segment of A and a point on a segment of B. The direction from the first to the second is a
          point on a sphere. Slide both points along their segments, and it paints a four-sided <b>patch</b>.
        </p>
        <p>The pair’s angle is half of the patch’s area. It is negative if the patch lands face down.</p>`,
    },
    {
      figure: "hopf?segments=9",
      views: ["sphere"],
      step: 0,
      play: { pairsPerSecond: 5 },
      text: html`<p>
          Neighbouring pairs paint neighbouring patches, so together they form one sheet. Where it folds back, a + layer
          and a − layer cancel.
        </p>
        <p>
          The numbers on the sphere count the layers, with their signs.
          <b>The count changes only at the sheet’s edge.</b>
        </p>`,
    },
    {
      figure: "solomon",
      views: ["sphere"],
      step: 0,
      play: { seconds: 10 },
      text: html`<p>
          Both loops are closed, so at the last step the sheet closes up, and has no edge. The count is then the same
          whole number everywhere. That number is Lk: the area is 4π · Lk, and the angle is half of it.
        </p>
        <p>
          Point at the sphere to count the layers there. Each is a crossing with B on top, for someone who looks from
          that direction.
        </p>`,
    },
    {
      figure: "hopf?segments=15",
      views: ["sphere"],
      sliders: ["segments"],
      text: html`<p>
        Make the rings as crude as you can. With only a few huge patches, is the sum still a whole number, or only near
        one?
      </p>`,
      task: {
        done: ({ curves, result }) => curves.length === 2 && vertexCount(curves[0]!) === 3 && result !== null,
        answer: html`It is exactly 1. Two triangles give nine patches, and they still close up into a sheet with no
        edge. The sum is no approximation to the integral: for polygons it is the integral.`,
      },
    },
  ],
};

export const trust: Lesson = {
  id: "trust",
  title: "Why it can be trusted",
  summary: "Rounding errors, and a proof despite them.",
  slides: [
    {
      figure: "solomon",
      views: ["running-sum"],
      step: 0,
      play: { seconds: 8 },
      text: html`<p>
          A computer rounds every operation, so the hand drifts a little at each step. Beside the sum we add up a
          <b>bound</b>: the most that it can have drifted.
        </p>
        <p>
          The true angle is a whole number of turns. If the bound ends below π/2, a quarter of a turn, only one whole
          number is within reach. That is what <b>certified</b> means.
        </p>`,
    },
    {
      figure: "hopf",
      views: ["lab"],
      lab: { segments: 64, gap: 0.3, against: "segments" },
      text: html`<p>
          The lab runs two rings with about 7 digits (f32) and 16 digits (f64). The <b>a priori</b> bound is known
          before the sum starts, and assumes the worst of every pair. The <b>a posteriori</b> bound uses the numbers
          that came up.
        </p>
        <p>
          Both grow as <var>N</var>². The true error is far smaller, since roundings mostly cancel. But that is luck,
          not proof.
        </p>`,
    },
    {
      figure: "hopf",
      views: ["lab"],
      lab: { segments: 16, gap: 1e-3, against: "gap" },
      text: html`<p>
          There is a second danger. Where the rings almost touch, one half-angle comes close to ±π, right beside the
          cut. A tiny error can then put it on the wrong side, which costs a whole turn.
        </p>
        <p>So every half-angle is checked. If rounding could have carried it across, the certificate is refused.</p>`,
    },
    {
      figure: "hopf",
      views: ["lab"],
      lab: { segments: 16, gap: 1e-3, against: "gap" },
      text: html`<p>
        Narrow the gap in the lab until f32 gives a wrong answer. Can you get one that is both wrong and certified?
      </p>`,
      task: {
        done(store: Store): boolean {
          const trial = labOf(store).current;
          return trial !== undefined && standingOf(trial.single, trial) === "wrong";
        },
        answer: html`No. The certificate gives out first, while the answer is still right. It may refuse a right answer,
        but it never passes a wrong one. When it refuses, Linkscope counts crossings in exact arithmetic instead.`,
      },
    },
  ],
};
