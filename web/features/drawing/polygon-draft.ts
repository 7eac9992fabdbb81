import type { Point } from "../../api/trace-types.ts";
import type { StageHost } from "../../ui/tool.ts";
import type { Draft } from "./undo.ts";

/** The corners of a polygon that is not yet closed. They are points in space, so they follow the camera. */
export class PolygonDraft implements Draft {
  #corners: Point[] = [];
  #undone: Point[] = [];

  constructor(private readonly stage: StageHost) {}

  get count(): number {
    return this.#corners.length;
  }

  get canUndo(): boolean {
    return this.count > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** In the stage's pixels. */
  get places(): [number, number][] {
    return this.#corners.map((corner) => this.stage.projection.project(corner).slice(0, 2) as [number, number]);
  }

  add(x: number, y: number): void {
    this.#corners.push(this.stage.projection.unproject(x, y));
    this.#undone = [];
    this.stage.store.notices.announce(`Corner ${this.count} placed.`);
    this.stage.requestUpdate();
  }

  undo(): void {
    this.#undone.push(...this.#corners.splice(-1));
    this.stage.requestUpdate();
  }

  redo(): void {
    this.#corners.push(...this.#undone.splice(-1));
    this.stage.requestUpdate();
  }

  clear(): void {
    this.#corners = [];
    this.#undone = [];
    this.stage.requestUpdate();
  }
}
