import type { Projection } from "../../state/projection.ts";
import type { Painter } from "./painter.ts";

const PIXEL_RATIO = 2;

function outline(shape: SVGGraphicsElement): Path2D {
  const path = new Path2D(shape.getAttribute("d") ?? "");
  const size = (name: string): number => Number(shape.getAttribute(name));
  if (shape instanceof SVGCircleElement) path.arc(0, 0, size("r"), 0, 2 * Math.PI);
  if (shape instanceof SVGRectElement) path.roundRect(size("x"), size("y"), size("width"), size("height"), size("rx"));
  return path;
}

/** Paints a layer of marks shape by shape, since a Content Security Policy may forbid it as an image. */
function paintMarks(picture: OffscreenCanvasRenderingContext2D, layer: Element): void {
  for (const shape of layer.querySelectorAll<SVGGraphicsElement>("path, circle, rect, text")) {
    const { fill, stroke, strokeWidth, opacity, fontWeight, fontSize, fontFamily } = getComputedStyle(shape);
    const { a, b, c, d, e, f } = shape.getCTM()!;
    picture.save();
    picture.transform(a, b, c, d, e, f);
    picture.globalAlpha = Number(opacity);
    picture.fillStyle = fill === "none" ? "transparent" : fill;
    picture.strokeStyle = stroke === "none" ? "transparent" : stroke;
    picture.lineWidth = parseFloat(strokeWidth);
    if (shape instanceof SVGTextElement) {
      const [x, y] = [Number(shape.getAttribute("x")), Number(shape.getAttribute("y"))];
      picture.font = `${fontWeight} ${fontSize} ${fontFamily}`;
      picture.strokeText(shape.textContent, x, y);
      picture.fillText(shape.textContent, x, y);
    } else {
      picture.fill(outline(shape));
      picture.stroke(outline(shape));
    }
    picture.restore();
  }
}

/** The stage as a PNG at twice its size: the tubes, over the first layer of marks and under the others. */
export async function stagePicture(
  painter: Painter,
  projection: Projection,
  [under, ...over]: Element[],
  background: string,
): Promise<Blob> {
  await painter.loaded;
  const tubes = document.createElement("canvas");
  if (painter.unavailable || !painter.tubes.paint(tubes, projection, PIXEL_RATIO)) {
    throw new Error("A picture of the stage needs WebGL. The diagram can be saved as SVG instead.");
  }
  const { width, height } = projection;
  const sheet = new OffscreenCanvas(tubes.width, tubes.height);
  const picture = sheet.getContext("2d")!;
  picture.scale(tubes.width / width, tubes.height / height);
  picture.lineCap = picture.lineJoin = "round";
  picture.textAlign = "center";
  picture.textBaseline = "middle";
  picture.fillStyle = background;
  picture.fillRect(0, 0, width, height);
  paintMarks(picture, under!);
  picture.drawImage(tubes, 0, 0, width, height);
  for (const layer of over) paintMarks(picture, layer);
  return sheet.convertToBlob();
}
