import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { link, writhe } from "../../dist/index.js";

// The answers come from exact integer and 60-digit arithmetic.
const cases = JSON.parse(readFileSync(new URL("../fixtures/cases/curves.json", import.meta.url), "utf8"));

describe.each([
  { method: "auto" },
  { method: "crossings" },
  { method: "triples" },
  { method: "triples", precision: "f32" },
])("with %o", (options) => {
  const single = options.precision === "f32";

  it("answers every known case, or declines only what rounding may hide", async () => {
    let certified = 0;
    for (const { name, curves, hard, ...known } of cases.filter(({ error }) => !error)) {
      const expected = known.link ?? known.writhe;
      const result = await (curves.length === 1 ? writhe(curves[0], options) : link(...curves, options));
      if (expected === "intersecting") {
        expect(result.status, name).toBe("intersecting");
      } else if (result.status === "uncertified") {
        const beyondSingle = single && /^(gap|chain\/theta-1000003)/.test(name);
        expect(options.method === "triples" && (hard || beyondSingle), name).toBe(true);
      } else if (curves.length === 2 && curves.every(({ closed }) => closed !== false)) {
        expect(result.value, name).toBe(expected);
      } else {
        expect(Math.abs(result.value - expected), name).toBeLessThanOrEqual(result.errorBound);
        expect(result.errorBound, name).toBeLessThan(single ? 1e-2 : 1e-9);
      }
      certified += Number(result.status === "certified");
    }
    expect(certified).toBeGreaterThan(70);
  });
});
