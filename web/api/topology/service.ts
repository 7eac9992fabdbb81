import { build, Identifier } from "../../wasm/topology.js";
import { labelled } from "../flat-curve.ts";
import type { Request } from "../request.ts";
import type { BuiltLink, LinkType } from "./types.ts";

/** Holds one identification in the topology module, on the calling thread or in a worker. */
export class TopologyService {
  #identifier: Identifier | undefined;

  open(curves: Request["curves"]): void {
    const identifier = (this.#identifier = new Identifier());
    for (const { label, points } of curves) labelled(label, () => identifier.add(points));
  }

  /** Works for about this long. Gives the type, or else the share that is done. */
  advance(milliseconds: number): LinkType | number {
    const end = performance.now() + milliseconds;
    do {
      const found = this.#identifier!.advance() as LinkType | undefined;
      if (found) return found;
    } while (performance.now() < end);
    return this.#identifier!.progress();
  }

  build(text: string): BuiltLink {
    const { loops, title } = build(text) as { loops: number[][][]; title: string };
    return { curves: loops.map((points) => ({ points })), title };
  }

  close(): void {
    this.#identifier?.free();
    this.#identifier = undefined;
  }
}
