// The button that settles a doubt.
import { html, nothing } from "lit";
import type { Finding, ReadOptions } from "../api/model.ts";
import { openAs, readAgain } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { chooseFiles } from "./choose-files.ts";
import { addFiles } from "./file-list.ts";
import { formatCount, plural } from "./format.ts";

function labelOf(remedy: ReadOptions): string {
  const { split, closed, atoms, columns, unwrap, assembly, fieldPeriods, stellaratorSymmetry } = remedy;
  if (assembly) return `Build assembly ${assembly}`;
  if (stellaratorSymmetry) return fieldPeriods ? "Build all the coils" : "Add the symmetric coils";
  if (fieldPeriods) return `Build ${plural(fieldPeriods, "field period")}`;
  if (typeof split === "number") return `Split every ${formatCount(split)} rows`;
  if (split) return `Split into ${split.length} curves`;
  if (atoms) return `Run through ${atoms.join(", ")}`;
  if (columns) return `Read columns ${columns.join(", ")}`;
  if (closed !== undefined) return closed ? "Read as closed" : "Read as open";
  return unwrap === false ? "Read without the box" : "Read it the other way";
}

/** The options that need only the curves, and not the file that they were read from. */
const OF_CURVES: string[] = ["closed", "split", "unwrap"] satisfies (keyof ReadOptions)[];

function actionFor(store: Store, remedy: NonNullable<Finding["remedy"]>): [label: string, run: () => unknown] {
  const { files, reading } = store.scene;
  const reopen = (change: ReadOptions) => async () =>
    openAs(store, await chooseFiles(), { ...reading?.options, ...change });
  if (remedy === "topology")
    return files ? ["Add the topology…", () => addFiles(store)] : ["Open the file with its topology…", reopen({})];
  if (files || Object.keys(remedy).every((option) => OF_CURVES.includes(option)))
    return [labelOf(remedy), () => readAgain(store, remedy)];
  return [`Open the file to ${labelOf(remedy).replace(/./, (first) => first.toLowerCase())}…`, reopen(remedy)];
}

export function remedyButton(store: Store, { remedy }: Finding): unknown {
  if (!remedy) return nothing;
  const [label, run] = actionFor(store, remedy);
  return html`<button class="outlined" @click=${run}><span class="clipped">${label}</span></button>`;
}
