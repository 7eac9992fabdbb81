import { describe, expect, test, vi } from "vitest";
import { SHEET_CAMERA } from "../../web/state/camera.ts";
import { Projection } from "../../web/state/projection.ts";
import { Store } from "../../web/state/store.ts";

const triangle = (x = 0) => ({ points: [[x, 0, 0], [x + 1, 0, 0], [x, 1, 0]] }); // prettier-ignore
const CERTIFIED = { status: "certified", value: 1, errorBound: 0, method: "crossings" };
const offsets = (store) => store.curves.map(({ points }) => points[0]);
const traceOf = (steps) => ({ steps, snap: (step) => step, free: vi.fn() });

function storeWith(...curves) {
  const store = new Store();
  store.load({ curves });
  return store;
}

describe("a result", () => {
  test.each([
    ["a load", (store) => store.load({ curves: [triangle()] })],
    ["an edit", (store) => store.edit([triangle(), triangle(3)])],
    ["an undo", (store) => store.undo()],
    ["another selection", (store) => store.select(1)],
    ["another frame", (store) => store.setFrame(1)],
  ])("and its trace are gone before anyone hears of %s", (_, change) => {
    const store = storeWith(triangle());
    store.load({
      curves: [],
      frames: [
        [triangle(), triangle(1)],
        [triangle(), triangle(2)],
      ],
    });
    const trace = traceOf(9);
    store.accept({ result: CERTIFIED });
    store.playhead.acceptTrace(trace);
    const seen = [];
    store.subscribe(["scene", "selection"], () => seen.push([store.result, store.playhead.trace]));
    change(store);
    expect(seen).toEqual([[null, undefined]]);
    expect(trace.free).toHaveBeenCalledOnce();
  });

  test("of a curve that an edit leaves alone is kept", () => {
    const store = storeWith(triangle(), triangle(1));
    for (const curve of store.curves) store.accept({ writhe: [curve, CERTIFIED] });
    store.edit([store.curves[0], triangle(2)]);
    expect(store.curves.map((curve) => store.writheOf(curve))).toEqual([CERTIFIED, undefined]);
  });
});

describe("undo", () => {
  test("takes a drag back as one edit, and leaves the camera where it is", () => {
    const store = storeWith(triangle());
    const group = {};
    for (const x of [1, 2, 3]) store.edit([triangle(x)], { group });
    store.setCamera(SHEET_CAMERA);
    store.undo();
    expect([offsets(store), store.canUndo, store.camera]).toEqual([[0], false, SHEET_CAMERA]);
    store.redo();
    expect(offsets(store)).toEqual([3]);
  });

  test("brings back a replaced scene with its camera", () => {
    const store = storeWith(triangle(50));
    const { camera } = store;
    store.load({ curves: [] }, { camera: SHEET_CAMERA });
    store.undo();
    expect([offsets(store), store.camera]).toEqual([[50], camera]);
  });

  test("has nothing to redo after an abandoned drag", () => {
    const store = storeWith(triangle());
    const group = {};
    store.edit([triangle(1)], { group });
    store.abandon(group);
    expect([offsets(store), store.canUndo, store.canRedo]).toEqual([[0], false, false]);
  });
});

describe("loading", () => {
  test("refuses a bad curve and changes nothing", () => {
    const store = storeWith(triangle(7));
    expect(() => store.load({ curves: [triangle(), triangle(NaN)] })).toThrow(/Curve 1: vertex 0/);
    expect([offsets(store), store.canUndo]).toEqual([[7], false]);
  });

  test("passes over a view that does not fit the scene", () => {
    const store = new Store();
    store.load({ curves: [triangle(), triangle(1)] }, { selection: { a: 5, b: 0 }, frame: 3, camera: { radius: -1 } });
    expect([store.selection, store.frame, store.fitted]).toEqual([{ a: 0, b: 1 }, 0, true]);
  });

  test.each([
    [1, 0],
    [1.7e308, 0],
    [1e-315, 0],
    [1, 1e13],
  ])("fits curves of size %d at %d into a stage of any shape", (size, offset) => {
    const corners = [[-1, -1, 0.3], [1, -0.5, -1], [0.2, 1, 1]].map((point) => point.map((x) => x * size + offset)); // prettier-ignore
    const store = storeWith({ points: corners });
    for (const [width, height] of [
      [900, 300],
      [300, 900],
    ]) {
      store.setAspect(width / height);
      const projection = new Projection(store.camera, width, height);
      const reach = corners.map((corner) => {
        const [x, y] = projection.project(corner);
        return Math.max(Math.abs((2 * x) / width - 1), Math.abs((2 * y) / height - 1));
      });
      expect(Math.max(...reach)).toBeGreaterThan(0.5);
      if (size < 1e308) expect(Math.max(...reach)).toBeLessThan(1);
      else expect(store.camera.radius).toBe(Number.MAX_VALUE);
    }
  });
});

describe("playback", () => {
  test.each([441, 1e6, 1e12])("of %d steps takes twenty seconds", (steps) => {
    const store = storeWith(triangle());
    store.playhead.acceptTrace(traceOf(steps));
    store.playhead.play();
    let ticks = 0;
    for (; store.playhead.playing; ticks++) store.playhead.advance(1 / 60);
    expect(ticks / 60).toBeCloseTo(20, 1);
    expect(store.playhead.step).toBe(steps);
  });

  test("can be slowed to one pair at a time", () => {
    const store = storeWith(triangle());
    store.playhead.acceptTrace(traceOf(1e12));
    store.playhead.setPace({ pairsPerSecond: 1 });
    store.playhead.play();
    const steps = Array.from({ length: 6 }, () => (store.playhead.advance(0.5), store.playhead.step));
    expect(steps).toEqual([0, 1, 1, 2, 2, 3]);
  });

  test("keeps a step that is asked for before the trace is ready", () => {
    const store = storeWith(triangle());
    store.playhead.seek(5);
    store.playhead.acceptTrace(traceOf(9));
    expect(store.playhead.step).toBe(5);
  });
});

test("picking takes the strand in front, and unprojecting leads back to it", () => {
  const line = (from, to) => ({ points: [from, to], closed: false });
  const { curves } = storeWith(line([-1, 0, -0.5], [1, 0, -0.5]), line([0, -1, 0.5], [0, 1, 0.5]));
  const projection = new Projection(SHEET_CAMERA, 400, 200);
  const pick = projection.pick(curves, 203, 100);
  expect(pick).toMatchObject({ curve: 1, point: [0, 0, 0.5] });
  expect(projection.unproject(200, 100, pick.depth)).toEqual(pick.point);
  expect(projection.pick(curves, 250, 50)).toBeUndefined();
});
