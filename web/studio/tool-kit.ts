import { css } from "lit";

/** Which way an arrow key points, in pixels to the right and downwards. Shift makes the step fine. */
export function arrowStep({ key, shiftKey }: KeyboardEvent): [number, number] | undefined {
  const size = shiftKey ? 2 : 12;
  const steps: Record<string, [number, number]> = {
    ArrowLeft: [-size, 0],
    ArrowRight: [size, 0],
    ArrowUp: [0, -size],
    ArrowDown: [0, size],
  };
  return steps[key];
}

export function isShortcut({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/** What the overlays of both tools are drawn with. */
export const overlayStyles = css`
  .ring {
    fill: none;
    stroke: var(--ls-text);
    stroke-width: 1.5;
  }
  .handle {
    fill: var(--ls-background);
    stroke: var(--ls-text);
    stroke-width: 2;
  }
`;
