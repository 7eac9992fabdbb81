// What the supported browsers have, by MDN's compatibility data.
import type { CompatStatement, SimpleSupportStatement } from "@mdn/browser-compat-data";
import { createRequire } from "node:module";
import { SUPPORTED_BROWSERS } from "../lib/supported.ts";

const DATA: unknown = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = { ...SUPPORTED_BROWSERS, safari_ios: SUPPORTED_BROWSERS.safari };

/** The data's entry at a path such as ["api", "URL", "canParse_static"]. */
export function featureAt(path: string[]): CompatStatement | undefined {
  const child = (node: unknown, key: string): unknown =>
    node && Object.hasOwn(node, key) ? (node as Record<string, unknown>)[key] : undefined;
  return [...path, "__compat"].reduce(child, DATA) as CompatStatement | undefined;
}

/** The supported browsers that lack a feature, when it is written with these prefixes and without. */
export function lacking({ support }: CompatStatement, prefixes: string[] = []): string[] {
  const has = (version: string, entry: SimpleSupportStatement | undefined): boolean =>
    typeof entry?.version_added === "string" &&
    entry.version_added.replace("≤", "").localeCompare(version, "en", { numeric: true }) <= 0 &&
    /^[≤\d]/.test(entry.version_added) &&
    !entry.flags &&
    !entry.alternative_name &&
    // A partial or prefixed form is marked as removed when the whole one comes.
    (!entry.version_removed || entry.partial_implementation === true || entry.prefix !== undefined) &&
    (!entry.prefix || prefixes.includes(entry.prefix));
  return Object.entries(OLDEST)
    .filter(([name, version]) => ![support[name as keyof typeof OLDEST]].flat().some((entry) => has(version, entry)))
    .map(([name, version]) => `${name} ${version}`);
}
