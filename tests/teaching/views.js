// Reading the teaching views as they are drawn.
import { expect } from "vitest";
import { part, settled, textOf } from "../support/figure.js";

export const VIEWS = {
  film: { title: "Soap film", ready: /= Lk/ },
  patch: { title: "Gauss’s integral", ready: /Area: \S*\d|The dot is/ },
  "pair-map": { title: "Pair map", ready: /Sum of the whole map/ },
  sphere: { title: "Gauss sphere", ready: /Net cover/ },
  "running-sum": { title: "Running sum", ready: /Angle so far/ },
  inspector: { title: "Step inspector", ready: /new hand/ },
  lab: { title: "Precision lab", ready: /f32: [+−]?\d/ },
  ribbon: { ready: /That is Lk|not a ribbon|no ribbon/ },
  duplex: { ready: /That is Lk/ },
  conway: { ready: /be pulled apart/ },
};

export const says = (page, name) => expect.poll(() => textOf(page, name));

export async function expectReady(page, name) {
  await settled(page);
  expect(await textOf(page, name)).toMatch(VIEWS[name].ready);
}

/** Shows or hides a view by the page's menu. */
export async function toggleView(page, name) {
  await page.getByRole("button", { name: "Explain" }).click();
  await page.getByRole("button", { name: VIEWS[name].title, exact: true }).click();
}

/** The shares of a view's canvas that are in the plus colour and in the minus colour. */
export const signInk = (page, name) =>
  part(page, name)
    .locator("canvas")
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const ink = { plus: 0, minus: 0, all: 0 };
      for (let at = 0; at < data.length; at += 4) {
        const [red, green, blue, alpha] = [data[at], data[at + 1], data[at + 2], data[at + 3]];
        if (alpha > 0) ink.all++;
        if (alpha < 255) continue;
        if (green > red + 8 && green > blue + 4) ink.plus++;
        if (red > green + 4 && blue > green + 8) ink.minus++;
      }
      return { plus: ink.plus / ink.all, minus: ink.minus / ink.all };
    });
