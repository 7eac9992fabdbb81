// Written from the Rust types by crate/engine/tests/engine/described.rs. Change those, and run it.

/** A polygon, a polyline or a weighted chain. */
export type CurveRecord<Points> = {
  /** The x, y and z of each vertex. The last need not repeat the first. */
  points: Points,
  /** Whether an edge runs from the last vertex to the first. True unless given. */
  closed?: boolean,
  /** Makes the curve a chain, of edges [from, to, weight]. At every vertex the weights coming in must equal those going out. */
  edges?: Array<[number, number, number]>,
  name?: string,
  /** Tells the curve from the others of its frame, and stays through frames and edits. Its place unless given. */
  id?: number,
  /** As `#rrggbb`. Without it the theme gives one. */
  colour?: string,
  /** Lists with a number or a text for each vertex, by name. */
  values?: Record<string, (number | string)[]>,
};
/** A box that repeats along some of its three edges. */
export type Cell = {
  vectors: [[number, number, number], [number, number, number], [number, number, number]],
  periodic: [boolean, boolean, boolean],
  /** The corner from which the edges start, where that is not 0. It changes no number. */
  origin?: [number, number, number],
};
/** A note, a doubt or an error. */
export type Finding = {
  kind: FindingKind,
  /** The same for every finding of its sort, such as "long-closing". The text may be reworded, and this is not. */
  code: string,
  place?: Place,
  remedy?: Remedy,
  text: string,
};
/** A note says what was read or assumed. A doubt is a guess that could change an answer. An error ends the work. */
export type FindingKind = "note" | "doubt" | "error";
/** Where a finding first arose, as far as that is known. Lines are counted from 1, and frames and curves from 0. */
export type Place = { file?: string, line?: number, frame?: number, curve?: number, };
/** The options that give the other reading, or "topology" if a file of bonds would settle the matter. */
export type Remedy = "topology" | ReadOptions;
/** What the user can say about a file, in place of a guess. */
export type ReadOptions = {
  /** For all curves, whatever the file says. */
  closed?: boolean,
  /** The rows of each curve. One number holds for all curves. */
  split?: number | readonly number[],
  /** The names, elements or types of the particles that the curves run through. */
  atoms?: readonly (string | number)[],
  /** The columns of x, y and z, and perhaps of the curve's id: by name, or counted from 1. */
  columns?: readonly (string | number)[],
  /** With false the coordinates are taken as they are, with no cell. */
  unwrap?: boolean,
  /** Counted from 0, with `stop` left out. */
  frames?: { start?: number, stop?: number, step?: number, },
  /** The biological assembly of a PDB or mmCIF file that is built, counted from 1. */
  assembly?: number,
  /** How many copies of each coil stand evenly about the z axis, the coil itself included. */
  fieldPeriods?: number,
  /** Whether each coil has a further copy, which is turned half a turn about the x axis. */
  stellaratorSymmetry?: boolean,
};
/** Which of the options mean something for a file. */
export type Choices = {
  /** The commonest names or types of its particles. */
  atoms: Array<string>,
  /** Whether it has columns. */
  columns: boolean,
  /** Whether it gives a cell. */
  cell: boolean,
  /** How many biological assemblies it describes, or 0 if none differs from the chains as they are listed. */
  assemblies?: number,
  /** Whether it has coils that field periods and stellarator symmetry can copy. */
  coils?: boolean,
};
/** How a scene was read. */
export type Reading = {
  options: ReadOptions,
  choices: Choices,
  /** True where the scene has since been stored and opened again, so that these are not of the file at hand. */
  restored?: boolean,
};
/** Which frame, counted from 0, of how many. */
export type Excerpt = { frame: number, frames: number, };
/** All that a scene has besides its frames. */
export type Metadata = {
  /** A file's name or an example's title. */
  title?: string,
  /** What was read, then the doubts, then what was assumed. */
  findings: Array<Finding>,
  /** The places of curves that are two antiparallel strands of DNA. Biologists quote minus their Lk. */
  duplexes: Array<[number, number]>,
  reading?: Reading,
  /** Each frame's place in its file, from 0 and rising. Empty where those are 0, 1, 2 and so on. */
  indices?: Array<number>,
  /** The simulation's own count of steps at each frame. Empty where no frame has one. */
  timesteps?: (number | null)[],
  /** Given where the scene is one frame of a longer one. */
  excerpt?: Excerpt,
  /** The camera, step and selection, as the page wrote them. */
  view?: unknown,
};
/** A scene as JSON, with the coordinates of all its curves in one array beside it. Each curve's `points` is their number. */
export type Packed = {
  frames: Array<PackedFrame>,
  meta: Metadata,
  /** A program may give the doubts as texts. They then stand in the place of those among the findings. */
  doubts?: Array<string>,
};
export type PackedFrame = {
  /** Left out where they are those of the frame before, with other coordinates. */
  curves?: Array<CurveRecord<number>>,
  cell?: Cell,
};
/** What proved a value. */
export type Method = "triples" | "crossings";
/** `errorBound` is in the unit of the value. Segment k starts at vertex k; in a chain it is `edges[k]`. */
export type Answer = { "status": "certified", value: number, errorBound: number, method: Method, }
  | { "status": "uncertified", estimate: number, errorBound: number, reason: string, }
  | { "status": "intersecting", segments: [number, number], };
/** The result for two curves of a frame. */
export type Pair = { i: number, j: number,
  /** With a cell: the image of j that the result is for. */
  shift?: [number, number, number],
  /** With a cell: one of the two is open, so no other image was looked at. */
  nearestImageOnly?: true, } & ({ "status": "certified", value: number, errorBound: number, method: Method, } | { "status": "uncertified", estimate: number, errorBound: number, reason: string, } | { "status": "intersecting", segments: [number, number], });
export type CurveKind = "closed" | "open" | "chain";
export type CurveReport = { name: string, kind: CurveKind, vertices: number, writhe?: Answer, };
export type TypeReport = {
  /** As `identify` gives it. */
  type: unknown,
  curves: Array<number>,
  shift?: [number, number, number],
};
/** Lk = Tw + Wr, with both strands taken to run the same way, as biologists do. */
export type TwistNumbers = {
  /** If `closed`, the certified linking number of the strands. Otherwise just `twist + writhe`. */
  link: number,
  /** The strands' turns about the axis. It is computed by itself, and is not certified. */
  twist: number,
  /** The certified writhe of the axis. */
  writhe: number,
  /** How far `writhe` can be from the truth for that axis. */
  writheBound: number,
  /** Whether both strands are closed. */
  closed: boolean,
  /** False if `twist + writhe` is not `link`, which means that the strands do not keep to the axis. */
  addsUp: boolean,
  /** Whether the strands run opposite ways, so that `link` is minus the number for the curves as given. */
  antiparallel: boolean,
  basePairs: number,
  /** The base pairs in a turn of relaxed DNA. */
  helicalRepeat: number,
  /** (Lk − Lk₀) / Lk₀, where Lk₀ is the number of steps between base pairs over `helicalRepeat`. */
  superhelicalDensity: number,
};
/** The twist of two curves of a frame, or why they have none there. */
export type TwistReport = { i: number, j: number,
  /** If `closed`, the certified linking number of the strands. Otherwise just `twist + writhe`. */
  link: number,
  /** The strands' turns about the axis. It is computed by itself, and is not certified. */
  twist: number,
  /** The certified writhe of the axis. */
  writhe: number,
  /** How far `writhe` can be from the truth for that axis. */
  writheBound: number,
  /** Whether both strands are closed. */
  closed: boolean,
  /** False if `twist + writhe` is not `link`, which means that the strands do not keep to the axis. */
  addsUp: boolean,
  /** Whether the strands run opposite ways, so that `link` is minus the number for the curves as given. */
  antiparallel: boolean, basePairs: number,
  /** The base pairs in a turn of relaxed DNA. */
  helicalRepeat: number,
  /** (Lk − Lk₀) / Lk₀, where Lk₀ is the number of steps between base pairs over `helicalRepeat`. */
  superhelicalDensity: number, }
  | { i: number, j: number, reason: string, };
/** What a report that stands by itself says of its scene. */
export type ReportInput = {
  title: string,
  frame: number,
  frames: number,
  /** Of the scene file that holds just this frame's geometry, so neither names nor the format change it. */
  sha256: string,
  cell?: Cell,
  options?: ReadOptions,
  notes: Array<string>,
};
/** Every number of one frame. */
export type Report = {
  /** "linkscope-report" where it has `input`, and otherwise "linkscope-frame". */
  format: string,
  version: number,
  /** Its place in the file, from 0. */
  frame: number,
  /** The simulation's own count of steps, if the file gives it. */
  timestep?: number,
  /** Given while there are doubts. */
  caveat?: string,
  input?: ReportInput,
  curves: Array<CurveReport>,
  cell?: Cell,
  /** Sorted, without the certified zeros. */
  pairs: Array<Pair>,
  types?: Array<TypeReport>,
  /** The pairs that are antiparallel strands of DNA. Biologists quote minus their Lk. */
  duplexes: Array<[number, number]>,
  /** Lk = Tw + Wr for each duplex. Given if there is one, unless writhes are left out. */
  twists?: Array<TwistReport>,
  /** The texts of the doubts among the findings. */
  doubts: Array<string>,
  findings: Array<Finding>,
};

/** A question about one frame. The engine chooses the curves and the periodic images that answer it. */
export type Analysis = { "report": ReportContents }
  | { "groups": null }
  | { "linking": null }
  | { "linkedImage": Selection }
  | { "placement": Selection }
  | { "twist": Strands }
  | { "matrixTable": null }
  | { "matrixTriplets": null }
  | { "remarks": null };
/** What each analysis gives. */
export type Outcome = { "report": Report }
  | { "groups": Array<Group> }
  | { "linking": Array<Array<Pair>> }
  | { "linkedImage": Pair | null }
  | { "placement": Images }
  | { "twist": TwistAboutAxis }
  | { "matrixTable": string }
  | { "matrixTriplets": string }
  | { "remarks": Array<string> };
/** What a report has besides the linked pairs. */
export type ReportContents = {
  /** The writhe of each curve. True unless given. */
  writhes?: boolean,
  /** The types of the knots and links. */
  types?: boolean,
  /** The scene's title, notes and options, and a hash of its curves. */
  input?: boolean,
  /** For the superhelical density of a duplex: the base pairs in a turn of relaxed DNA, which are 10.5 unless given. */
  helicalRepeat?: number,
};
/** A pair of curves by their places or, without `b`, one curve. */
export type Selection = {
  a: number,
  /** In a cell, one past the last curve stands for an image of `a` itself. */
  b?: number,
  /** In a cell, the image of `b`. Unless given, it is one that links with `a`, or else the nearest. */
  shift?: [number, number, number],
};
/** Closed curves that are held together by linked pairs. */
export type Group = {
  /** Their places, in rising order. */
  curves: Array<number>,
  /** For each of them, the periodic image in which it holds together with the others. */
  images: Array<[number, number, number]>,
  /** Whether it links with its own periodic image, and so has no end. */
  isEndless: boolean,
};
/** Each curve moved into the box, and the selected image beside its partner. */
export type Images = {
  /** That of each curve. Where a curve is selected with its own image, one more follows for that. */
  images: Array<[number, number, number]>,
  /** The image of the second selected curve, counted from the first. */
  shift?: [number, number, number],
  /** The corner of the box from which its edges start. */
  corner: [number, number, number],
  /** The selected pair's result for the true images, of which the curves on show are roundings. */
  result?: Answer,
  /** Whether those roundings provably make the same link as the true images. */
  isSameLink: boolean,
};
/** Two curves by their places. */
export type Strands = {
  a: number,
  b: number,
  /** The base pairs in a turn of relaxed DNA, which are 10.5 unless given. */
  helicalRepeat?: number,
};
/** The numbers, and the axis that they are about. */
export type TwistAboutAxis = {
  axis: Array<[number, number, number]>,
  /** If `closed`, the certified linking number of the strands. Otherwise just `twist + writhe`. */
  link: number,
  /** The strands' turns about the axis. It is computed by itself, and is not certified. */
  twist: number,
  /** The certified writhe of the axis. */
  writhe: number,
  /** How far `writhe` can be from the truth for that axis. */
  writheBound: number,
  /** Whether both strands are closed. */
  closed: boolean,
  /** False if `twist + writhe` is not `link`, which means that the strands do not keep to the axis. */
  addsUp: boolean,
  /** Whether the strands run opposite ways, so that `link` is minus the number for the curves as given. */
  antiparallel: boolean,
  basePairs: number,
  /** The base pairs in a turn of relaxed DNA. */
  helicalRepeat: number,
  /** (Lk − Lk₀) / Lk₀, where Lk₀ is the number of steps between base pairs over `helicalRepeat`. */
  superhelicalDensity: number,
};
/** What a task has to say to whoever runs it. */
export type Step = { "kind": "working", share: number, label: string, }
  | { "kind": "slow" }
  | { "kind": "open", path: string, }
  | { "kind": "read", file: number, from: number | null, isLastPass: boolean, }
  | { "kind": "compute", kernel: Kernel, options: KernelOptions, scene: Packed, shares: [number, number], label: string, }
  | { "kind": "frames", numbers: Array<number>, scene: Packed, }
  | { "kind": "seek" }
  | { "kind": "print", output: Output, text: string, }
  | { "kind": "done", outcome: unknown, }
  | { "kind": "failed", error: Finding, };
export type Output = "stdout" | "stderr";
/** Each is the public function of that name, on the curves of a frame. */
export type Kernel = "writhe" | "linkMatrix" | "identify";
/** What is not given is left to the host. */
export type KernelOptions = { method?: Method, precision?: Precision, workers?: number, };
export type Precision = "f64" | "f32";
/** Files that are opened together, in any order. */
export type ReadRequest = {
  files: Array<FileInfo>,
  /** Names one of them outright as the topology of all the others. */
  topology?: number,
  goal: Goal,
};
export type FileInfo = {
  /** It starts every message about the file, and is a hint at its format. It may be empty. */
  name: string,
  /** Unknown for a stream. */
  size?: number,
};
/** What is wanted of the files. Frames come as [`Step::Frames`]. */
export type Goal = "scene" | "frames" | "sceneOrPositions" | "framesAtPositions" | "parts" | {
  "joining": { earlier: number, }
};
/** Files that give curves together, by their places: one by itself, or the pieces of a trajectory in order. */
export type Part = { files: Array<number>, topology?: number, };
/** Where a frame starts: in which of the task's files, and where in that once it is unpacked. */
export type Position = { file: number, frame: number, offset: number, };

export const MAX_VERTICES = 10000000;
export const MAX_CURVES = 200000;
export const MAX_WEIGHT = 2147483647;
export const MAX_LOOPS = 50;
export const MAX_TABLE_CURVES = 3000;
export const RELAXING_STEPS = 1500;
export const BUILDING_STEPS = 400;
export const HELICAL_REPEAT = 10.5;
export const HELICAL_REPEATS = [1,100];
export const UNCOMMON_EXTENSIONS = ["html","npy","mat","npz","xlsx","gz","bcc","dcd","xtc","trr","gsd","nc","ncdf","netcdf","ncrst","prmtop","parm7","mdcrd","inpcrd","rst7","restrt","vtk","vtp","vtu","focus","fseries","z1","oxview","lammpstrj","dump","lammpsdump","data","lmp","lammps","oxdna","psf","gro","extxyz","exyz","cif","mmcif","pdbx","pqr","pdb","ent","pdb1","pdbqt","obj"];
