// Links by name or code.
import { withSession } from "../../runtime/session.ts";
import { search } from "../../wasm/topology.js";
import { show } from "../flat-curve.ts";
import type { Options } from "../types.ts";
import { TOPOLOGY } from "./module.ts";
import type { BuiltLink, Listing } from "./types.ts";

/** A longer text may have enough crossings for their layout to stall the calling thread. */
const MAX_LOCAL_CHARACTERS = 24;

export async function buildLink(text: string, { signal, workers }: Options): Promise<BuiltLink> {
  if (typeof text !== "string") throw new TypeError(`Expected a name, a braid word or a PD code, not ${show(text)}.`);
  const heavy = workers !== 0 && text.length > MAX_LOCAL_CHARACTERS;
  return withSession(TOPOLOGY, { heavy, signal }, (service) =>
    service.build(text).catch((cause: unknown) => {
      signal?.throwIfAborted();
      throw new Error(`The link cannot be built: ${(cause as Error).message}.`, { cause });
    }),
  );
}

/** The entries with a name that starts as the query does, or with a common name that has it. */
export async function searchTable(query: string): Promise<Listing[]> {
  await TOPOLOGY.load();
  return search(query.slice(0, 100)) as Listing[];
}
