import type { ReactiveController } from "lit";
import { identify, type LinkType } from "../../api/index.ts";
import type { SceneCurve } from "../../state/scene.ts";
import { pause } from "../../state/solver.ts";
import type { Store } from "../../state/store.ts";
import type { Panel } from "../../ui/panel.ts";
import { isIdentifiedWhole } from "../../wasm/compute.js";

export type Finding = LinkType | { status: "waiting" | "stopped" | "open" | "chain" | "rounded" };

const isLoop = ({ closed, edges }: SceneCurve): boolean => closed && !edges;

/** The numbers of the curves that are identified. In a periodic box only the selected images are known to be right. */
export function subjectOf({ curves, selection: { a, b }, cell }: Store): number[] {
  const isWhole = isIdentifiedWhole(curves.length, curves.filter(isLoop).length, cell !== undefined);
  return isWhole ? [...curves.keys()] : [a, b ?? -1].filter((index) => curves[index]);
}

/** The type of one store's link, for all the panels that show it. It starts once the number is there. */
class Identifier {
  readonly hosts = new Set<Panel>();
  #curves: SceneCurve[] = [];
  #finding: Finding = { status: "waiting" };
  #running: AbortController | undefined;

  constructor(private readonly store: Store) {}

  /** Never that of other curves than those on show. */
  get finding(): Finding {
    const { store } = this;
    // The kernel says which curves they are, and it has loaded once there has been a result.
    const isReady = !store.awaitsPlacement && (store.result !== null || this.#curves.length > 0);
    const curves = !isReady ? [] : subjectOf(store).map((index) => store.curves[index]!);
    if (
      curves.length !== this.#curves.length ||
      curves.some((curve, at) => curve.points !== this.#curves[at]!.points)
    ) {
      this.restart();
      this.#curves = curves;
    }
    const other = curves.find((curve) => !isLoop(curve));
    if (other) return { status: other.edges ? "chain" : "open" };
    if (curves.length > 0 && store.placement?.isSameLink === false) return { status: "rounded" };
    if (!this.#running && store.result && curves.length > 0)
      void this.#run((this.#running = new AbortController()).signal);
    return this.#finding;
  }

  restart(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#finding = { status: "waiting" };
  }

  async #run(outer: AbortSignal): Promise<void> {
    const { store } = this;
    const work: Parameters<typeof store.notices.run<LinkType>>[1] = async (task) => {
      if (store.inGesture) await pause(task.signal);
      return identify([...this.#curves], task);
    };
    // A task that began in the middle of a render would ask for another.
    await store.working.track(Promise.resolve());
    const found = await store.notices.run("Identifying the link", work, outer);
    if (outer.aborted) return;
    this.#finding = found ?? { status: "stopped" };
    for (const host of this.hosts) host.requestUpdate();
  }
}

/** Gives a panel its store's finding. The work ends with the last panel that wants it. */
export class TypeController implements ReactiveController {
  #identifier!: Identifier;

  constructor(private readonly host: Panel) {
    host.addController(this);
  }

  get finding(): Finding {
    return this.#identifier.finding;
  }

  hostConnected(): void {
    this.#identifier = this.host.store.stateOf(Identifier);
    this.#identifier.hosts.add(this.host);
  }

  hostDisconnected(): void {
    this.#identifier.hosts.delete(this.host);
    if (this.#identifier.hosts.size === 0) this.#identifier.restart();
  }

  tryAgain(): void {
    this.#identifier.restart();
    for (const host of this.#identifier.hosts) host.requestUpdate();
  }
}
