import { html } from "lit";
import { math } from "../../ui/mathml.ts";
import { type Lesson, provedValue } from "./lesson.ts";

export const linking: Lesson = {
  id: "linking",
  title: "What linking is",
  summary: "A number that bending cannot change.",
  slides: [
    {
      figure: "hopf",
      text: html`<p>
          Bend and stretch these two rings as you like: they will not come apart. How could you prove that?
        </p>
        <p>
          Imagine a soap film across ring A. Ring B pierces it once. The <b>linking number</b>, Lk, counts such
          piercings. Turn the figure to see this one.
        </p>`,
    },
    {
      figure: "hopf-negative",
      text: html`<p>
          Each piercing has a sign. Curl the fingers of your right hand along the arrows on A. If B goes through the
          film the way your thumb points, count <b class="plus">+1</b>. If it goes the other way, count
          <b class="minus">−1</b>.
        </p>
        <p>
          This is the first link seen in a mirror, and its Lk is −1. Reversing one ring’s arrows would do the same.
        </p>`,
    },
    {
      figure: "solomon",
      text: html`<p>Here B goes through A twice, in the same direction, so Lk&nbsp;=&nbsp;+2.</p>
        <p>
          Push a bend of B through the film and you make two new piercings, one + and one −. They cancel. So
          <b>Lk cannot change unless one loop passes through the other</b>. Loops that are far apart have
          Lk&nbsp;=&nbsp;0, so any other value proves that they cannot be separated.
        </p>`,
    },
    {
      figure: "whitehead",
      text: html`<p>
          The converse is false. These loops have Lk&nbsp;=&nbsp;0, because their piercings cancel, yet they cannot be
          separated.
        </p>
        <p>Lk&nbsp;≠&nbsp;0 proves that two loops are linked. Lk&nbsp;=&nbsp;0 proves nothing.</p>`,
    },
    {
      figure: "hopf",
      sliders: ["distance"],
      text: html`<p>
        Pull the rings apart slowly, and watch Lk. Does it fade away, or jump? What is it at a distance of exactly 2?
      </p>`,
      task: {
        done: (store) => provedValue(store) === 0,
        answer: html`It stays at +1, then jumps to 0. At a distance of 2 the rings touch, and have no linking number at
        all. That is the only way for Lk to change.`,
      },
    },
  ],
};

export const crossings: Lesson = {
  id: "crossings",
  title: "Counting crossings",
  summary: "Read Lk off a flat picture.",
  slides: [
    {
      figure: "hopf",
      diagram: true,
      text: html`<p>
          Draw the link flat, with a gap wherever a strand passes underneath. Each crossing then has a sign.
        </p>
        <p>
          Turn the upper strand’s arrow the short way round, until it points along the lower strand’s. If you turned
          counterclockwise, the crossing is <b class="plus">+</b>. If clockwise, it is <b class="minus">−</b>.
        </p>`,
    },
    {
      figure: "solomon",
      diagram: true,
      text: html`<p>Count only the crossings between the two loops, not those of a loop with itself. Then</p>
        <p class="formula">${math('Lk = ("positive" − "negative") / 2')}</p>
        <p>
          Why half? To go through A, loop B must cross over it and also under it. The crossings with B on top add up to
          Lk, and so do those with A on top.
        </p>`,
    },
    {
      figure: "unlink",
      diagram: true,
      text: html`<p>
          One ring merely lies on the other. There are two crossings, one of each sign, so Lk&nbsp;=&nbsp;0.
        </p>
        <p>
          Turn the figure. Crossings between the rings appear and vanish only in such pairs, and that is why every
          viewpoint gives the same Lk.
        </p>`,
    },
    {
      figure: "torus?p=2&q=2",
      diagram: true,
      sliders: ["q"],
      text: html`<p>
        Make a link with Lk&nbsp;=&nbsp;−3. Then turn it about, and look for a viewpoint with fewer than six negative
        crossings.
      </p>`,
      task: {
        done: (store) => store.curves.length === 2 && provedValue(store) === -3,
        answer: html`Take <var>q</var> = −6. There is no such viewpoint: positive − negative is always −6, so at least
          six crossings are negative. Any more come with as many positive ones.`,
      },
    },
  ],
};
