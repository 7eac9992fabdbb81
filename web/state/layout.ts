/** What a lesson's slide may ask of the panels, beyond their main part. */
export type Detail =
  | "drag" // a finger pulls the curves, as a mouse does
  | "signs" // of the crossings, over the tubes
  | "thumb" // the film's normal
  | "points" // the two that slide along a pair's segments
  | "vectors" // α, β, γ and ω
  | "halves" // the two triangles of a patch
  | "area" // terms are shares of the sphere, and not yet turns
  | "product" // the multiplication that turns the hand
  | "count" // the cut, and the passes of it
  | "margin" // the half of the dial within π/2 of the start
  | "segments" // the lab's slider for them
  | "gap"; // and its other one

/** What is shown, apart from the scene. The store replaces it with each change. */
export class Layout {
  readonly panels: readonly string[] = [];
  /** A panel that takes the place of the tubes on the stage, such as "diagram". */
  readonly view: string | undefined;
  /** The tool that has the stage's pointer. Without one, an editable figure has the tool "edit". */
  readonly tool: string | undefined;
  readonly editable: boolean = false;
  readonly presenting: boolean = false;
  /** Whether the page is being printed. No frame comes before it is, so panels paint at once. */
  readonly printing: boolean = false;
  /** Whether the stage takes the wheel and every touch at once, as where the figure is the whole page. */
  readonly engaged: boolean = false;
  /** Describes the stage to a screen reader. */
  readonly alt: string = "";
  /** Given on a lesson's slide, where panels leave out the details that it does not list. */
  readonly slide: readonly Detail[] | undefined;
  /** The base pairs in a turn of relaxed DNA, where the user has given them. */
  readonly helicalRepeat: number | undefined;
}

/** Whether to show a detail that is always there outside the lessons. */
export const shows = ({ slide }: Layout, detail: Detail): boolean => slide?.includes(detail) ?? true;
