// Everything that the Export drawer offers.
import type { FileFormat } from "../../api/index.ts";
import { MAX_TABLE_CURVES } from "../../api/model.ts";
import { groupsFile } from "../../features/curves/groups.ts";
import { analyseFrame } from "../../state/analyses.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { contentOf, frameContentOf } from "../../state/scene-view.ts";
import { frameNumber, hasOtherNumbers, isDoubted } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { csvFile } from "../../ui/csv.ts";
import { formatCount } from "../../ui/format.ts";
import type { Page } from "../page.ts";
import { pageFile, whyNoPage } from "../share/save-page.ts";
import { pngWith, svgWith } from "./remarks.ts";
import { MAX_TRACE_ROWS, traceCsv } from "./trace.ts";

export interface ExportOption {
  label: string;
  /** Follows the scene's title in the file's name. */
  ending: string;
  /** Whether its name says which frame it is of. */
  namesFrame?: true;
  /** Whether it is offered at all for this scene. */
  when?(store: Store): boolean;
  /** Why there is no such file for this scene, if there is none. */
  obstacle?(store: Store): string | undefined;
  make(page: Page, task: TaskOptions): Promise<Blob>;
}

export interface ExportGroup {
  heading: string;
  caption(store: Store): string;
  options: ExportOption[];
}

/** The scene file holds every frame and the view; the other formats, the frame on show. */
export async function curveFile(store: Store, format: FileFormat): Promise<Blob> {
  const content = format === "scene" ? contentOf(store) : frameContentOf(store);
  const { writeFile } = await import("../../api/write.ts");
  return new Blob([await writeFile(content, format)], { type: format === "scene" ? "application/json" : "text/plain" });
}

function plainCurves(label: string, format: FileFormat): ExportOption {
  return {
    label,
    ending: `.${format}`,
    obstacle: ({ curves }) => (curves.some(({ edges }) => edges) ? "Only a scene file can hold weights." : undefined),
    make: ({ store }) => curveFile(store, format),
  };
}

/** A file that has no other place for its frame, box and doubts. */
function withRemarks<Made>(
  make: (page: Page, task: TaskOptions) => Promise<Made>,
  add: (made: Made, remarks: string[]) => Blob | Promise<Blob>,
): ExportOption["make"] {
  return async (page, task) =>
    add(...(await Promise.all([make(page, task), analyseFrame(page.store, "remarks", null, { signal: task.signal })])));
}

async function report({ store }: Page, task: TaskOptions): Promise<Blob> {
  const content = await analyseFrame(store, "report", { input: true, helicalRepeat: store.layout.helicalRepeat }, task);
  return new Blob([JSON.stringify(content, undefined, 2), "\n"], { type: "application/json" });
}

async function diagram({ store }: Page): Promise<Blob> {
  const { diagramSvg } = await import("../../features/drawing/diagram-svg.ts");
  return new Blob([await diagramSvg(store)], { type: "image/svg+xml" });
}

const ofFrame = (store: Store): string =>
  store.frameCount > 1 || hasOtherNumbers(store.scene) ? ` of frame ${frameNumber(store.scene, store.frame)}` : "";

export const EXPORTS: ExportGroup[] = [
  {
    heading: "This page",
    caption: ({ scene }) =>
      `All of Linkscope and ${scene.trajectory ? "this frame" : "this scene"} in one file, which opens with a double click and needs no network.`,
    options: [{ label: "Save page", ending: ".html", obstacle: whyNoPage, make: ({ store }) => pageFile(store) }],
  },
  {
    heading: "Curves",
    caption: (store) =>
      `The exact coordinates${ofFrame(store)}, with any box and doubts. A scene also keeps ${store.scene.trajectory ? "" : "every frame, "}weights, colours, notes and the view.`,
    options: [
      { label: "Scene JSON", ending: ".json", make: ({ store }) => curveFile(store, "scene") },
      plainCurves("xyz", "xyz"),
      plainCurves("VECT", "vect"),
      plainCurves("OBJ", "obj"),
    ],
  },
  {
    heading: "Link matrix",
    caption: (store) =>
      `The linking number of every pair${ofFrame(store)}${isDoubted(store.scene) ? ", for the curves as read" : ""}.${store.cell || isDoubted(store.scene) ? " The verifycurves form has no place for a box or a doubt." : ""}`,
    options: [
      {
        label: "Table CSV",
        ending: "-matrix.csv",
        obstacle: ({ curves }) =>
          curves.length > MAX_TABLE_CURVES
            ? `A table holds at most ${formatCount(MAX_TABLE_CURVES)} curves. The report lists any number of pairs.`
            : undefined,
        make: async ({ store }, task) => csvFile(await analyseFrame(store, "matrixTable", null, task)),
      },
      {
        label: "Groups CSV",
        ending: "-groups.csv",
        namesFrame: true,
        when: ({ needsMatrix }) => needsMatrix,
        make: ({ store }, task) => groupsFile(store, task),
      },
      {
        label: "verifycurves text",
        ending: "-matrix.txt",
        namesFrame: true,
        obstacle: ({ curves }) =>
          curves.every(({ closed }) => closed) ? undefined : "The verifycurves form is for closed curves only.",
        make: async ({ store }, task) =>
          new Blob([await analyseFrame(store, "matrixTriplets", null, task)], { type: "text/plain" }),
      },
    ],
  },
  {
    heading: "Evidence",
    caption: ({ playhead: { steps } }) =>
      `Each value with its bound and method, and a hash of the curves. The trace is the sum ${
        steps > MAX_TRACE_ROWS ? `at a few thousand of its ${formatCount(steps)} steps` : "after every step"
      }.`,
    options: [
      { label: "Report JSON", ending: "-report.json", make: report },
      {
        label: "Trace CSV",
        ending: "-trace.csv",
        make: withRemarks(({ store }, task) => traceCsv(store.selected, task), csvFile),
      },
    ],
  },
  {
    heading: "Pictures",
    caption: () => "From the present camera, at the present step.",
    options: [
      { label: "Stage PNG", ending: ".png", make: withRemarks((page) => page.snapshot("stage"), pngWith) },
      { label: "Diagram SVG", ending: "-diagram.svg", make: withRemarks(diagram, svgWith) },
      { label: "Dial SVG", ending: "-dial.svg", make: withRemarks((page) => page.snapshot("dial"), svgWith) },
    ],
  },
];
