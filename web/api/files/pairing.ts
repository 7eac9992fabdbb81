// Which of the files that are opened together are a topology and its trajectory.
import { headBytes, role } from "../../wasm/files.js";
import { reading } from "./errors.ts";
import { FILES } from "./full.ts";
import { type Input, startOf } from "./input.ts";
import { type Part, PartReader, type RunOptions } from "./part-reader.ts";
import { sceneOfPage } from "./saved-page.ts";
import { ALL_FRAMES, type Settings } from "./settings.ts";

/** The `Role` of crate/formats/src/format.rs. */
type Role = "Curves" | "Topology" | "Bonded" | "Structure" | "Snapshot" | "Frames" | "Coordinates";

/** For each role, those that can be its topology, the best first. */
const TOPOLOGIES: Partial<Record<Role, Role[]>> = {
  Coordinates: ["Topology", "Bonded", "Structure"],
  Frames: ["Topology", "Bonded", "Structure"],
  Snapshot: ["Topology", "Bonded"],
};

interface Known {
  input: Input;
  role: Role;
  isSlow: boolean;
}

export interface Plan {
  parts: Part[];
  /** What was made of the files, where there are several. */
  notes: string[];
}

async function identify(input: Input, signal: AbortSignal | undefined): Promise<Known> {
  const { bytes, isWhole } = await reading(input.name, signal, () => startOf(input, headBytes(), signal));
  const head = bytes.subarray(0, headBytes());
  const scene = await reading(input.name, signal, () => Promise.resolve(sceneOfPage(input, head)));
  if (scene) return { input: scene, isSlow: false, role: "Curves" };
  // Gzip, zip, MAT and splines.
  const isSlow = /^(.\x8b|PK|MATLAB|BCC.(?!PL))/s.test(String.fromCharCode(...bytes.subarray(0, 6)));
  return { input, isSlow, role: role(head, isWhole && head.length === bytes.length, input.name) as Role };
}

const stemOf = ({ input }: Known): string => input.name.replace(/(\.[^.]*)?(\.gz)?$/i, "");
const nameOf = ({ input }: Known): string => input.name || "A file";
const byName = (a: Known, b: Known): number => a.input.name.localeCompare(b.input.name, "en", { numeric: true });

function partOf(files: Known[], topology?: Known): Part {
  const part: Part = { files: files.map(({ input }) => input), isSlow: [...files, topology].some((f) => f?.isSlow) };
  if (topology) part.topology = topology.input;
  else if (files[0]!.role === "Coordinates") part.needs = "topology";
  else if (files[0]!.role === "Topology") part.needs = "coordinates";
  return part;
}

/** Any other fault counts as a fit, and is reported when the files are read. */
async function fits(file: Known, topology: Known, settings: Settings, options: RunOptions): Promise<boolean> {
  const { signal, workers } = options;
  const all = { ...settings, frames: ALL_FRAMES };
  const reader = await PartReader.open(partOf([file], topology), all, { signal, workers }, false);
  try {
    return await reader.take(1).then(
      () => true,
      async () => !(await reader.misfits()),
    );
  } finally {
    await reader.close();
  }
}

/** Sorts the files into parts, each of which gives curves. The parts are in the order of their files. */
export async function planParts(inputs: Input[], settings: Settings, options: RunOptions): Promise<Plan> {
  await FILES.load();
  const files: Known[] = [];
  for (const input of inputs) files.push(await identify(input, options.signal));
  const trajectories = new Map<Known, Known[]>();
  const placed = new Set<Known>();
  const notes: string[] = [];

  const attach = async (file: Known, roles: Role[]): Promise<void> => {
    const rank = (other: Known): number => (stemOf(other) === stemOf(file) ? 0 : 9) + roles.indexOf(other.role);
    const candidates = files.filter((other) => roles.includes(other.role) && !placed.has(other));
    candidates.sort((a, b) => rank(a) - rank(b) || byName(a, b));
    // What cannot stand alone stays with its only candidate, so that the reader says why they do not fit.
    const mustPair = file.role === "Coordinates" || candidates[0]?.role === "Topology";
    let topology = mustPair && files.length === 2 ? candidates[0] : undefined;
    for (const other of candidates) if (!topology && (await fits(file, other, settings, options))) topology = other;
    if (file.role === "Coordinates") topology ??= candidates[0];
    if (topology) trajectories.set(topology, [...(trajectories.get(topology) ?? []), file]);
    if (topology) placed.add(file);
    else if (candidates[0]) notes.push(`${nameOf(file)} is of other particles than ${nameOf(candidates[0])}.`);
  };
  const sorted = [...files].sort(byName);
  for (const file of sorted) if (TOPOLOGIES[file.role]) await attach(file, TOPOLOGIES[file.role]!);

  // A second description of a trajectory's particles would lie on top of its first frame.
  for (const file of sorted) {
    if (!TOPOLOGIES.Frames!.includes(file.role) || trajectories.has(file)) continue;
    for (const [topology, [first]] of trajectories) {
      const isSpare = !placed.has(file) && first!.role !== "Structure" && (await fits(first!, file, settings, options));
      if (!isSpare) continue;
      notes.push(`${nameOf(file)} has the same particles as ${nameOf(topology)}, and was left out.`);
      placed.add(file);
    }
    if (file.role === "Structure" && !placed.has(file)) await attach(file, ["Topology", "Bonded"]);
  }

  for (const pieces of trajectories.values()) {
    const ends = [pieces[0]!, pieces.at(-1)!].map(nameOf).join(" to ");
    if (pieces.length > 1)
      notes.push(`${pieces.length} files are one trajectory, in the order of their names: ${ends}.`);
  }
  const kept = files.filter((file) => !placed.has(file));
  const parts = kept.map((file) => (trajectories.has(file) ? partOf(trajectories.get(file)!, file) : partOf([file])));
  return { parts, notes };
}
