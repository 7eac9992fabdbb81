import type { CSSResult } from "lit";
import type { Projection } from "../state/projection.ts";
import type { Store } from "../state/store.ts";

/** What the stage offers a tool. */
export interface StageHost {
  readonly store: Store;
  /** For the camera and the stage's size as they are now. */
  readonly projection: Projection;
  /** Renders the tool's overlay and controls again. The stage also does on any change but of the step. */
  requestUpdate(): void;
}

/** A pointer event, in pixels from the stage's top left corner. */
export interface StagePointer {
  x: number;
  y: number;
  event: PointerEvent;
}

/** Takes over the stage's pointer. What it leaves alone moves the camera. */
export interface Tool {
  /** A press of the main button, a pen or a first finger. Return true to be given the drag. */
  down?(pointer: StagePointer): boolean;
  drag?(pointer: StagePointer): void;
  up?(pointer: StagePointer): void;
  /** The drag ended without `up`: a second finger came down, or the browser took the pointer. */
  cancel?(): void;
  /** A press that the tool left to the camera was let go without moving. */
  tap?(pointer: StagePointer): void;
  /** The pointer moved with no button down, or left the stage. */
  hover?(pointer: StagePointer | undefined): void;
  /** A key pressed on the stage. Return true if it was used. */
  key?(event: KeyboardEvent): boolean;
  /** A Lit `svg` template in the stage's pixels, drawn over the curves. */
  overlay?(): unknown;
  /** A Lit `html` template: buttons for the strip along the bottom of the stage. */
  controls?(): unknown;
  /** One line of help, shown at the top of the stage. */
  readonly hint?: string | undefined;
  readonly cursor?: string | undefined;
  /** Styles for the overlay and the controls. */
  readonly styles?: CSSResult;
  dispose?(): void;
}

/** The default export of a `*.tool.ts`, which is loaded when `layout.tool` names its entry in the registry. */
export type ToolClass = new (stage: StageHost) => Tool;
