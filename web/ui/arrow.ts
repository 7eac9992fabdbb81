import type { ScreenPoint } from "../state/projection.ts";

/** The SVG path of an arrow with an open head. */
export function arrowPath([x0, y0]: ScreenPoint, [x1, y1]: ScreenPoint): string {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!(length >= 1)) return "";
  const head = Math.min(9, length / 3) / length;
  const [dx, dy] = [(x1 - x0) * head, (y1 - y0) * head];
  return `M${x0} ${y0}L${x1} ${y1}M${x1 - dx - 0.35 * dy} ${y1 - dy + 0.35 * dx}L${x1} ${y1}l${0.35 * dy - dx} ${-0.35 * dx - dy}`;
}
