// A tag's children are inline data, or else fallback content.

/** Two rows of three numbers, or a JSON object. */
const LIKE_DATA = /([\d.][\s,;|]+[-+.\de]+[\s,;|]+[-+.\d][^]*?){2}|\{\s*"/i;

/** MDX makes paragraphs of the text in a tag, and drops the blank lines between them, which part the curves. */
export function textOf(nodes: Iterable<Node>): string {
  const text = (node: Node): string | null =>
    node instanceof Element ? textOf(node.childNodes) + (node.localName === "p" ? "\n\n" : "") : node.nodeValue;
  return [...nodes].map((node) => (node instanceof Comment ? "" : text(node))).join("");
}

/** The children that hold curves. If the figure `hasSource`, words in the tag are fallback content. */
export function dataNodes(host: Element, hasSource: boolean): Node[] {
  const block = host.querySelector(':scope > script[type]:not([type="module"]), :scope > pre');
  if (block) return [block];
  const texts = [...host.childNodes].filter((node) => node instanceof Text);
  const bare = textOf(texts).trim();
  if (bare) return !hasSource || LIKE_DATA.test(bare) ? texts : [];
  // MDX's paragraphs, or a script that Material for MkDocs has put back without its type.
  return !hasSource && LIKE_DATA.test(textOf(host.children)) ? [...host.children] : [];
}

/** Whether Markdown has made a list, a heading or the like of some rows, and so dropped characters from them. */
export function isMarkedUp(data: Node[]): boolean {
  const markup = ":not(script, pre, p, br, code, span, img)";
  return data.some((node) => node instanceof Element && (node.matches(markup) || node.querySelector(markup)));
}

export function fallbackNodes(host: Element, data: Node[]): (Element | Text)[] {
  const isShown = (node: Node): node is Element | Text =>
    node instanceof Text || (node instanceof Element && !node.matches("script, noscript, style, template"));
  const nodes = [...host.childNodes].filter(isShown).filter((node) => !data.includes(node));
  return nodes.some((node) => node instanceof Element || node.data.trim()) ? nodes : [];
}
