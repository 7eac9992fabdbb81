import type { Projection } from "../../state/projection.ts";
import { svgFile } from "../kit/svg-file.ts";
import type { Painter } from "./painter.ts";

const PIXEL_RATIO = 2;

async function toImage(drawing: SVGSVGElement): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(drawing, "none"));
  try {
    await image.decode();
    return image;
  } catch {
    // A Content Security Policy may forbid the image; the tubes are then saved without their marks.
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** The stage as a PNG at twice its size: the tubes, between the two layers of marks found in `root`. */
export async function stagePicture(
  painter: Painter,
  projection: Projection,
  root: ParentNode,
  background: string,
): Promise<Blob> {
  await painter.loaded;
  const [under, over] = await Promise.all([...root.querySelectorAll<SVGSVGElement>("svg.marks")].map(toImage));
  const tubes = document.createElement("canvas");
  if (painter.unavailable || !painter.tubes.paint(tubes, projection, PIXEL_RATIO)) {
    throw new Error("A picture of the stage needs WebGL. The diagram can be saved as SVG instead.");
  }
  const { width, height } = tubes;
  const sheet = new OffscreenCanvas(width, height);
  const picture = sheet.getContext("2d")!;
  picture.fillStyle = background;
  picture.fillRect(0, 0, width, height);
  for (const layer of [under, tubes, over]) if (layer) picture.drawImage(layer, 0, 0, width, height);
  return sheet.convertToBlob();
}
