// Rings in a periodic box, and the files in which simulation programs would save them.
import { loop } from "./shapes.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const add = (a, b) => a.map((x, axis) => x + b[axis]);
const combine = (vectors, counts) =>
  range(3).map((axis) => vectors.reduce((sum, v, k) => sum + v[axis] * counts[k], 0));

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

/** A chain of four rings that nearly spans its tilted box, and a fifth ring apart. Steps are about 1 long. */
export function ringSystem(random, offset = [0, 0, 0]) {
  const tilt = () => Math.round(600 * (random() - 0.5)) / 100;
  const vectors = [
    [24, 0, 0],
    [tilt(), 26, 0],
    [tilt(), tilt(), 28],
  ];
  const rings = range(5).map((k) => {
    const centre = add(offset, k < 4 ? [5 * k, 0.3 * k, 0.2 * k] : [0, 12, 13]);
    const turn = random() < 0.5 ? 1 : -1;
    return loop(22 + k, (t) => {
      const [along, across, wave] = [3.6 * Math.cos(t), 3.6 * turn * Math.sin(t), 0.2 * Math.sin(3 * t + k)];
      return add(centre, k % 2 ? [along, across, wave] : [along, wave, across]);
    });
  });
  return { vectors, rings };
}

/** The beads, wrapped into the box, in the order of their ids. */
function beadsOf({ vectors, rings }) {
  const [[ax], [bx, by], [cx, cy, cz]] = vectors;
  let id = 0;
  return rings.flatMap((ring, molecule) =>
    ring.map((whole, place) => {
      const c = whole[2] / cz;
      const b = (whole[1] - c * cy) / by;
      const fractions = [(whole[0] - b * bx - c * cx) / ax, b, c];
      const image = fractions.map(Math.floor);
      const scaled = fractions.map((fraction, k) => fraction - image[k]);
      const next = ++id + (place + 1 < ring.length ? 1 : -place);
      const previous = id + (place > 0 ? -1 : ring.length - 1);
      return { id, next, previous, molecule: molecule + 1, whole, image, scaled, wrapped: combine(vectors, scaled) };
    }),
  );
}

const COLUMNS = {
  id: (bead) => bead.id,
  mol: (bead) => bead.molecule,
  type: () => 1,
  q: () => "-0.5",
  ...Object.fromEntries(
    ["x", "y", "z"].flatMap((name, axis) => [
      [name, (bead) => bead.wrapped[axis].toFixed(9)],
      [`${name}s`, (bead) => bead.scaled[axis]],
      [`${name}u`, (bead) => bead.whole[axis].toExponential(12)],
      [`i${name}`, (bead) => bead.image[axis]],
    ]),
  ),
};

const rowsOf = (beads, columns) =>
  beads.map((bead) => `${columns.map((name) => COLUMNS[name](bead)).join(" ")}\n`).join("");

/** `order` may shuffle a list. */
export function dump(system, columns = "id mol x y z", order = (list) => list) {
  const [[ax], [xy, by], [xz, yz, cz]] = system.vectors;
  const [beads, names] = [order(beadsOf(system)), order(columns.split(" "))];
  const leans = [0, xy, xz, xy + xz];
  const box = `${Math.min(...leans)} ${ax + Math.max(...leans)} ${xy}\n${Math.min(0, yz)} ${by + Math.max(0, yz)} ${xz}\n0 ${cz} ${yz}`;
  const head = `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n${beads.length}\nITEM: BOX BOUNDS xy xz yz pp pp pp\n${box}`;
  return `${head}\nITEM: ATOMS ${names.join(" ")}\n${rowsOf(beads, names)}`;
}

export function data(system, columns = "id mol type x y z", order = (list) => list, style = "") {
  const [[ax], [xy, by], [xz, yz, cz]] = system.vectors;
  const beads = beadsOf(system);
  const bonds = order(beads).map(({ id, next }, index) => `${index + 1} 1 ${order([id, next]).join(" ")}\n`);
  const counts = `${beads.length} atoms\n${beads.length} bonds\n1 atom types\n1 bond types`;
  const box = `0 ${ax} xlo xhi\n0 ${by} ylo yhi\n0 ${cz} zlo zhi\n${xy} ${xz} ${yz} xy xz yz`;
  return `Rings\n\n${counts}\n\n${box}\n\nAtoms${style}\n\n${rowsOf(order(beads), columns.split(" "))}\nBonds\n\n${bonds.join("")}`;
}

export function extendedXyz(system, order) {
  const beads = order(beadsOf(system));
  const head = `Lattice="${system.vectors.flat().join(" ")}" Properties=id:I:1:pos:R:3:molecule:I:1 pbc="T T T"`;
  return `${beads.length}\n${head}\n${rowsOf(beads, ["id", "x", "y", "z", "mol"])}`;
}

/** Each ring is a residue. */
export function gro(system) {
  const field = (value, width = 5) => String(value).padStart(width);
  const row = ({ id, molecule, wrapped }) =>
    `${field(molecule)}RING     B${field(id)}${wrapped.map((x) => field(x.toFixed(7), 12)).join("")}\n`;
  const [[ax], [bx, by], [cx, cy, cz]] = system.vectors;
  const beads = beadsOf(system);
  return `Rings\n${beads.length}\n${beads.map(row).join("")}${[ax, by, cz, 0, 0, bx, 0, cx, cy].join(" ")}\n`;
}

export function psf(system) {
  const beads = beadsOf(system);
  const atoms = beads.map(({ id, molecule }) => `${id} R ${molecule} RING B B 0.0 1.0 0\n`).join("");
  const bonds = beads.map(({ id, next }, index) => `${id} ${next}${index % 4 === 3 ? "\n" : " "}`).join("");
  return `PSF\n\n 1 !NTITLE\n REMARKS rings\n\n ${beads.length} !NATOM\n${atoms}\n ${beads.length} !NBOND: bonds\n${bonds}\n`;
}

/** The box must be upright. Gives the two forms of topology, and the configuration. */
export function oxdna(system) {
  const beads = beadsOf(system);
  const counts = `${beads.length} ${system.rings.length}`;
  const classic = beads.map(({ molecule, previous, next }) => `${molecule} A ${previous - 1} ${next - 1}\n`);
  const strands = system.rings.map((ring) => `${"A".repeat(ring.length)} type=DNA circular=true\n`);
  const rows = beads.map(({ wrapped }) => `${wrapped.join(" ")} 1 0 0 0 0 1 0 0 0 0 0 0\n`);
  return {
    topologies: [`${counts}\n${classic.join("")}`, `${counts} 5->3\n${strands.join("")}`],
    configuration: `t = 0\nb = ${system.vectors.map((v, axis) => v[axis]).join(" ")}\nE = 0 0 0\n${rows.join("")}`,
  };
}
