import { type Block, type CssNode, parse, walk } from "css-tree";
import { featureAt, lacking } from "./support.ts";

/** A browser that ignores one of these shows nothing wrong. */
const OPTIONAL = ["scrollbar-width", "cursor", "resize", "font-family"];

/** The prefixes with which a block also declares a property. */
function prefixesOf(property: string, block: Block | null): string[] {
  const declared = block?.children.toArray().flatMap((node) => (node.type === "Declaration" ? node.property : []));
  return ["-webkit-", "-moz-"].filter((prefix) => declared?.includes(prefix + property));
}

/** Where the data may have an entry for a node. */
function pathsOf(node: CssNode, property: string, nested: boolean): string[][] {
  switch (node.type) {
    case "Declaration":
      return [["properties", node.property]];
    case "Identifier":
      return [["properties", property, node.name]];
    case "Function":
      return [[], ["color"], ["gradient"]].map((group) => ["types", ...group, node.name]);
    case "Dimension":
      return [["types", "length", node.unit]];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [["selectors", node.name]];
    case "Atrule":
      return [["at-rules", node.name]];
    case "Rule":
      return nested ? [["selectors", "nesting"]] : [];
    default:
      return [];
  }
}

/** A line for each thing in a style sheet that a supported browser lacks. */
export function unsupportedCss(text: string): string[] {
  const found = new Set<string>();
  walk(parse(text), function (node) {
    const property = node.type === "Declaration" ? node.property : (this.declaration?.property ?? "");
    if (OPTIONAL.includes(property)) return;
    for (const path of pathsOf(node, property, this.rule !== null)) {
      // What has a prefix is meant for one browser alone.
      const feature = path.some((name) => name.startsWith("-")) ? undefined : featureAt(["css", ...path]);
      const browsers = feature ? lacking(feature, prefixesOf(property, this.block)) : [];
      if (browsers.length > 0) found.add(`${path.slice(1).join(" ")} is not in ${browsers.join(", ")}`);
    }
  });
  return [...found];
}
