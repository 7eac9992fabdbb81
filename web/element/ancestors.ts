/** The nearest first, and across shadow roots. */
export function ancestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return parent ? [parent, ...ancestors(parent)] : [];
}

/** A slide that is not on show may still lie in the viewport. */
export function isHidden(element: Element): boolean {
  return (
    getComputedStyle(element).visibility !== "visible" ||
    [element, ...ancestors(element)].some(
      (each) => each.hasAttribute("hidden") || getComputedStyle(each).opacity === "0",
    )
  );
}
