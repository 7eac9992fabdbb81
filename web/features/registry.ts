// Every panel and tool. A new one is its file and an entry here.
import { isDuplexSelected } from "../state/duplex.ts";
import { isDoubted } from "../state/scene.ts";
import { type PanelEntry, Registry, type ToolEntry } from "../ui/registry.ts";

const PANELS: PanelEntry[] = [
  { name: "stage", load: () => import("./stage/stage.panel.ts") },
  { name: "toolbar", load: () => import("./drawing/toolbar.panel.ts") },
  { name: "diagram", load: () => import("./drawing/diagram.panel.ts") },
  { name: "formula", load: () => import("./drawing/formula.panel.ts") },
  {
    name: "welcome",
    load: () => import("./drawing/welcome.panel.ts"),
    hiddenByTools: ["sketch", "edit"],
    pinned: true,
  },
  {
    name: "labels",
    load: () => import("./stage/labels.panel.ts"),
    when: ({ layout }) => !layout.slide?.includes("product"),
  },
  { name: "mirror", load: () => import("./stage/mirror.panel.ts") },
  { name: "guides", load: () => import("./gallery/guides.panel.ts") },
  { name: "points", load: () => import("./teaching/points.panel.ts") },
  {
    name: "film",
    load: () => import("./teaching/film.panel.ts"),
    when: ({ curves }) => curves.length > 0,
    menu: ["Soap film", "Where one loop pierces a film across the other"],
    key: "6",
  },
  {
    name: "patch",
    load: () => import("./teaching/patch.panel.ts"),
    menu: ["Gauss’s integral", "The directions between two segments"],
    key: "7",
    overlays: ["labels", "points"],
  },
  {
    name: "pair-map",
    load: () => import("./teaching/pair-map.panel.ts"),
    menu: ["Pair map", "What each pair of segments adds"],
    key: "1",
  },
  {
    name: "sphere",
    load: () => import("./teaching/sphere.panel.ts"),
    menu: ["Gauss sphere", "The pairs cover a sphere Lk times"],
    key: "2",
  },
  {
    name: "running-sum",
    load: () => import("./teaching/running-sum.panel.ts"),
    menu: ["Running sum", "The angle and its error bound, step by step"],
    key: "3",
  },
  {
    name: "inspector",
    load: () => import("./teaching/inspector.panel.ts"),
    menu: ["Step inspector", "This step's numbers beside the formula"],
    key: "4",
    overlays: ["labels"],
  },
  {
    name: "lab",
    load: () => import("./teaching/lab.panel.ts"),
    menu: ["Precision lab", "Where the proof gives out"],
    key: "5",
  },
  { name: "ribbon", load: () => import("./teaching/ribbon.panel.ts") },
  {
    name: "duplex",
    load: () => import("./teaching/duplex.panel.ts"),
    menu: ["Twist and writhe", "Lk = Tw + Wr for the two strands of a double helix"],
    overlays: ["guides"],
  },
  { name: "conway", load: () => import("./identify/conway.panel.ts") },
  { name: "accuracy", load: () => import("./verdict/accuracy.panel.ts") },
  { name: "twist", load: () => import("./verdict/twist.panel.ts"), when: isDuplexSelected },
  { name: "reading", load: () => import("./reading/reading.panel.ts"), when: ({ curves }) => curves.length > 0 },
  { name: "pairs", load: () => import("./curves/pairs.panel.ts"), when: ({ needsMatrix }) => needsMatrix },
  { name: "doubts", load: () => import("./verdict/doubts.panel.ts"), when: ({ scene }) => isDoubted(scene) },
  { name: "verdict", load: () => import("./verdict/verdict.panel.ts"), pinned: true },
  {
    name: "identify",
    load: () => import("./identify/identify.panel.ts"),
    // The verdict shows it within itself.
    when: ({ layout }) => !layout.panels.includes("verdict"),
    pinned: true,
  },
  { name: "dial", load: () => import("./playback/dial.panel.ts"), pinned: true },
  {
    name: "curves",
    load: () => import("./curves/curves.panel.ts"),
    when: ({ curves }) => curves.length > 0,
    pinned: true,
  },
  {
    name: "invariants",
    load: () => import("./identify/invariants.panel.ts"),
    hiddenByTools: ["sketch"],
    menu: ["Link type", "Its polynomials, and what they prove"],
  },
  {
    name: "matrix",
    load: () => import("./curves/matrix.panel.ts"),
    when: ({ needsMatrix }) => needsMatrix,
    // It would take half of the sheet from under the pen.
    hiddenByTools: ["sketch"],
    pinned: true,
    menu: ["Link matrix", "Every pair among three or more curves"],
  },
  {
    name: "frames",
    load: () => import("./curves/frames.panel.ts"),
    when: ({ frameCount }) => frameCount > 1,
    pinned: true,
  },
  { name: "transport", load: () => import("./playback/transport.panel.ts"), pinned: true },
];

const TOOLS: ToolEntry[] = [
  { name: "edit", load: () => import("./drawing/edit.tool.ts") },
  { name: "sketch", load: () => import("./drawing/sketch.tool.ts") },
];

export const registry = new Registry(PANELS, TOOLS);
