import { expect, test } from "vitest";
import { asCurves, assign, inkIn, part, ribbon, settled, solved, useBrowser } from "../support/figure.js";

const browser = useBrowser();

test("a panel has its size when it first renders, and so has one that gives it room, before any frame", async () => {
  const init = () => (window.ResizeObserver = class { observe() {} disconnect() {} }); // prettier-ignore
  const page = await browser.host('<link-scope example="hopf" panels="stage pair-map"></link-scope>', { init });
  await solved(page);
  await assign(page, { panels: "stage" });
  await settled(page);
  const { first, known, actual } = await page.evaluate(async () => {
    const figure = document.querySelector("link-scope");
    const { prototype } = customElements.get("link-scope-pair-map");
    const { render } = prototype;
    let first;
    prototype.render = function () {
      first ??= [this.width, this.height];
      return render.call(this);
    };
    figure.panels = "stage pair-map";
    await new Promise((resolve) => setTimeout(resolve));
    const panels = ["pair-map", "stage"].map((name) => figure.shadowRoot.querySelector(`[part~=${name}]`));
    const size = ({ width, height }) => [width, height];
    return { first, known: panels.map(size), actual: panels.map((panel) => size(panel.getBoundingClientRect())) };
  });
  const near = (size) => size.map((length) => expect.closeTo(length, 1));
  expect(Math.min(...first)).toBeGreaterThan(100);
  expect([first, ...known]).toEqual([actual[0], ...actual].map(near));
});

test("settled waits for a figure out of sight to load, compute and paint", async () => {
  const tag = '<div style="height: 3000px"></div><link-scope example="solomon" panels="stage sphere"></link-scope>';
  const page = await browser.host(tag, { painted: true });
  const seen = await page.evaluate(async () => {
    const figure = document.querySelector("link-scope");
    await figure.settled();
    const [stage, sphere] = ["stage", "sphere"].map(
      (name) => figure.shadowRoot.querySelector(`[part~=${name}]`).shadowRoot,
    );
    return {
      value: figure.result.value,
      words: sphere.textContent,
      picture: stage.querySelector("canvas").toDataURL(),
    };
  });
  expect([seen.value, seen.words]).toEqual([2, expect.stringContaining("Net cover")]);
  const { blue, orange } = inkIn(Buffer.from(seen.picture.split(",")[1], "base64"));
  expect(Math.min(blue, orange)).toBeGreaterThan(300);
});

test("a sum that is read before its survey is the one that is then played", async () => {
  const page = await browser.host('<link-scope example="hopf"></link-scope>');
  await solved(page);
  await page.evaluate(() => {
    const figure = document.querySelector("link-scope");
    const { playhead } = figure.store;
    figure.addEventListener("result", () => (window.early = [playhead.trace, figure.steps, playhead.prepared]));
  });
  await assign(page, { curves: asCurves(ribbon(1200, 4)) });
  await solved(page);
  const seen = await part(page, "stage").evaluate(({ store }) =>
    window.early.with(2, window.early[2] === store.playhead.trace),
  );
  expect(seen).toEqual([undefined, 1200 ** 2, true]);
});
