// A picture as SVG. Paint is in attributes, so the same template serves the screen and a file.
import { nothing, svg, type SVGTemplateResult } from "lit";
import type { Palette } from "../../state/palette.ts";
import type { Selection } from "../../state/scene.ts";
import type { Mark, Picture } from "./engine.ts";

const BADGE_DISTANCE_PX = 23;
/** With more crossings than this, the badges are smaller. */
const MANY_MARKS = 40;

export function signed(value: bigint | number): string {
  return value < 0 ? `−${-value}` : value > 0 ? `+${value}` : "0";
}

/** Whether a crossing is one of the selected pair, or of the selected curve with itself. */
export function isCounted({ over: [upper], under: [lower] }: Mark, { a, b = a }: Selection): boolean {
  return (upper === a && lower === b) || (upper === b && lower === a);
}

export function badgePlace({ x, y, opening }: Mark, scale = 1): [number, number] {
  const distance = BADGE_DISTANCE_PX * scale;
  return [x + distance * Math.cos(opening), y - distance * Math.sin(opening)];
}

/** The signs of the crossings. Those that count are filled. */
export function badges(marks: readonly Mark[], selection: Selection, palette: Palette): SVGTemplateResult[] {
  const scale = marks.length > MANY_MARKS ? 0.65 : 1;
  return marks.map((mark) => {
    const [x, y] = badgePlace(mark, scale);
    const counted = isCounted(mark, selection);
    const color = !counted ? palette.muted : mark.value > 0 ? palette.plus : palette.minus;
    const [fill, ink] = counted ? [color, palette.background] : [palette.background, color];
    const weight = mark.value < 0 ? -mark.value : mark.value;
    return svg`<g class="sign" data-sign=${signed(mark.value)} data-x=${mark.x.toFixed(1)} data-y=${mark.y.toFixed(1)}
      transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${counted ? scale : 0.8 * scale})">
      <rect x="-7" y="-7" width="14" height="14" rx="3" fill=${fill} stroke=${color} />
      <path d=${mark.value > 0 ? "M-4 0h8M0-4v8" : "M-4 0h8"} stroke=${ink} stroke-width="2" />
      ${weight > 1 ? label(String(weight), 10, 0, "start", color, palette) : nothing}
    </g>`;
  });
}

function label(text: string, x: number, y: number, anchor: string, color: string, palette: Palette): SVGTemplateResult {
  return svg`<text x=${x} y=${y + 4.5} text-anchor=${anchor} font-size="13" font-weight="600" fill=${color}
    stroke=${palette.background} stroke-width="3" paint-order="stroke">${text}</text>`;
}

export function diagramArt(picture: Picture, selection: Selection, palette: Palette): SVGTemplateResult {
  const { paths, lineWidth, arrows, marks = [] } = picture;
  const color = (curve: number): string => palette.curves[curve % palette.curves.length]!;
  const isSelected = (curve: number): boolean => curve === selection.a || curve === selection.b;
  // One path for each colour, however many curves there are, with the selected ones last.
  const inks = new Map<number, string>();
  for (const { curve, data } of paths) {
    const ink = (curve % palette.curves.length) + (isSelected(curve) ? palette.curves.length : 0);
    inks.set(ink, (inks.get(ink) ?? "") + data);
  }
  const opacity = (selected: boolean): number => (selected ? 1 : 0.55);
  const lines = [...inks]
    .sort(([a], [b]) => a - b)
    .map(
      ([ink, data]) => svg`<path d=${data} stroke=${color(ink)} opacity=${opacity(ink >= palette.curves.length)} />`,
    );
  const heads = arrows.map(({ curve, weight, x, y, heading }) => {
    const placing = `translate(${x} ${y}) rotate(${(-heading * 180) / Math.PI}) scale(${Math.max(lineWidth / 4, 0.5)})`;
    const [labelX, labelY] = [x - 17 * Math.sin(heading), y - 17 * Math.cos(heading)];
    return svg`<path d="M10 0L-7 7.5L-4 0L-7-7.5z" transform=${placing} fill=${color(curve)} />
      ${weight === 1 ? nothing : label(`×${signed(weight).replace("+", "")}`, labelX, labelY, "middle", palette.text, palette)}`;
  });
  return svg`<g class="strands" fill="none" stroke-width=${lineWidth} stroke-linejoin="round">${lines}</g>
    ${heads}${badges(marks, selection, palette)}`;
}
