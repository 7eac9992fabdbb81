// What a reader can see without scrolling.

/** Runs in a page. Lists each visible text that is cut off, by the window or by any box around it. */
function findClipped() {
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const found = [];
  function check(text) {
    const range = document.createRange();
    range.selectNode(text);
    const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
    const frames = [["the window", new DOMRect(0, 0, innerWidth, innerHeight)]];
    if (getComputedStyle(parentOf(text)).visibility !== "visible") return;
    for (let box = parentOf(text); box; box = parentOf(box)) {
      const { overflow, display, clipPath, backgroundColor } = getComputedStyle(box);
      // Text for screen readers alone, a mirror image, and the choices of a closed list.
      if (clipPath === "inset(50%)" || box.inert || box.localName === "select") return;
      if (box.matches("details:not([open]) > :not(summary)")) return;
      const isFilled = backgroundColor !== "rgba(0, 0, 0, 0)";
      if (display !== "contents" && (overflow !== "visible" || isFilled || box.matches(".card")))
        frames.push([`${box.localName}.${box.getAttribute("class")}`, box.getBoundingClientRect()]);
    }
    // A line's box is taller than its letters.
    const sticksOut = (frame) => (line) =>
      Math.max(frame.left - line.left, line.right - frame.right) > 1 ||
      Math.max(frame.top - line.top, line.bottom - frame.bottom) > 0.2 * line.height;
    const [name] = frames.find(([, frame]) => lines.some(sticksOut(frame))) ?? [];
    if (name) found.push(`“${text.data.trim().slice(0, 40)}” is cut off by ${name}`);
  }
  (function walk(node) {
    if (node instanceof Text && node.data.trim()) check(node);
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) walk(child);
  })(document.body);
  return found;
}

export const clippedTexts = (page) => page.evaluate(findClipped);

/** Runs in a page. Lists the panels that are missing, small, out of the figure's sight, or under another. */
function findUnseen({ names, least }) {
  const { shadowRoot, store } = document.querySelector("link-scope");
  const sight = shadowRoot.querySelector(".figure").getBoundingClientRect();
  const overlap = (a, b) =>
    Math.min(
      Math.min(a.right, b.right) - Math.max(a.left, b.left),
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
    );
  const panels = names.map((name) => [name, shadowRoot.querySelector(`[part~=${name}]`)]);
  const faults = panels.flatMap(([name, panel]) => {
    if (!panel) return [`${name} is missing`];
    const box = panel.getBoundingClientRect();
    if (Math.min(box.width, box.height) < (least[name] ?? 20)) return [`${name} is ${box.width} × ${box.height}`];
    if (box.top < sight.top - 1 || box.bottom > Math.min(sight.bottom, innerHeight) + 1 || box.right > sight.right + 1)
      return [`${name} is out of sight`];
    const isApart = (other) => other && !other.contains(panel) && !panel.contains(other);
    const [covering] =
      panels.find(([, other]) => isApart(other) && overlap(box, other.getBoundingClientRect()) > 2) ?? [];
    return covering ? [`${name} overlaps ${covering}`] : [];
  });
  const { projection } = shadowRoot.querySelector("[part~=stage]");
  const isOff = ({ points }) =>
    points.some((_, at) => {
      const [x, y] = at % 3 ? [0, 0] : projection.project([...points.subarray(at, at + 3)]);
      return x < 0 || y < 0 || x > projection.width || y > projection.height;
    });
  return store.curves.some(isOff) ? [...faults, "a curve leaves the stage"] : faults;
}

/** The least width and height, in pixels, at which these can be read. */
const LEAST = { stage: 140, dial: 140, patch: 200, sphere: 200, "pair-map": 200, "running-sum": 160 };

export const unseenPanels = (page, names) => page.evaluate(findUnseen, { names, least: LEAST });
