// Curves that only the lessons need.
import { catalogue } from "../../features/gallery/examples/catalogue.ts";
import { type Example, example, type Point, sample, slider } from "../../features/gallery/examples/example.ts";
import { torus } from "../../features/gallery/examples/links.ts";
import { rotate } from "../../state/vector.ts";

const { cos, sin, PI } = Math;

/** Shows the plane y = 0 from above. */
const fromAbove = (point: Point): Point => rotate(point, [1, 0, 0], 0.62);

/** Shows depth, where the x axis would run straight across the stage. */
const turned = (point: Point, radians: number): Point => rotate(rotate(point, [0, 1, 0], radians), [1, 0, 0], 0.12);

const twice = example({
  id: "twice",
  title: "Twice through a ring",
  caption: "",
  sliders: { push: slider("Push a bend down", 0, 1, 0, 0.02) },
  build: ({ push }) => [
    { points: sample(60, (t) => fromAbove([1.6 * cos(t), 0, -1.6 * sin(t)])) },
    {
      points: sample(150, (t) => {
        const size = 0.85 + 0.42 * sin(t);
        const bend = 1.9 * push * Math.exp(-(((t - 1) / 0.13) ** 2));
        return fromAbove([2.1 - (1 - cos(2 * t)) * (size + 0.12), sin(2 * t) * size - bend, 0.3 * cos(t)]);
      }).reverse(),
    },
  ],
});

const windings = example({
  id: "windings",
  title: "One loop winding through another",
  caption: "",
  sliders: { times: slider("Times that B goes through A", -5, 5, 1) },
  build: ({ times }) => torus.build({ p: 2, q: 2 * times }),
});

/** The Whitehead link as a ring, and a doubled loop that goes through it and hooks on to itself. */
const clasp = example({
  id: "clasp",
  title: "Whitehead link",
  caption: "",
  sliders: {},
  build: () => [
    { points: sample(48, (t) => [0.55 * cos(t), 0.85 * sin(t) - 1.15, 0.58 * cos(t)]) },
    {
      points: sample(140, (t) => {
        const [around, roll, aside] = [(PI + 0.3) * cos(t), (PI / 4) * cos(t), 0.44 * Math.tanh(2.2 * sin(t))];
        const radius = 1.15 + aside * cos(roll);
        return [1.45 * radius * sin(around), -radius * cos(around), aside * sin(roll)];
      }),
    },
  ],
});

/** Their first segments pass through each other's squares, and so make the largest patch. */
const squares = example({
  id: "squares",
  title: "Two squares",
  caption: "",
  sliders: {},
  build: () => {
    const square = (side: number, size: number): Point[] =>
      sample(4, (t) => {
        const [x, y] = [size * cos(t - PI / 4), size * sin(t - PI / 4)];
        return turned([side * (x - 0.24), side * 0.83 * y, 0.56 * y], 0.3);
      });
    return [{ points: square(1, 1) }, { points: square(-1, 0.76) }];
  },
});

const skew = example({
  id: "skew",
  title: "Two segments",
  caption: "",
  sliders: { degrees: slider("Angle between them, in degrees", -90, 90, 70, 5) },
  build: ({ degrees }) =>
    [1, -1].map((side) => {
      const half = (degrees * PI) / 360;
      const end = (reach: number): Point => turned([0.55 * side, reach * cos(half), -side * reach * sin(half)], 1.25);
      return { points: [end(-0.8), end(0.8)], closed: false };
    }),
});

export const FIGURES: readonly Example[] = [...catalogue, twice, clasp, windings, squares, skew];
