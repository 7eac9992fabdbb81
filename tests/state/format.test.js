import { expect, test } from "vitest";
import { formatBound, formatFixed, formatSigned } from "../../web/ui/format.ts";

test.each([
  [3.11e-12, "3.2 × 10⁻¹²"],
  [3.1e-12, "3.1 × 10⁻¹²"],
  [9.91e-5, "1.0 × 10⁻⁴"],
  [0.251, "0.26"],
  [0, "0"],
  [Infinity, "∞"],
])("the bound %d is never shown smaller than it is", (bound, text) => {
  expect(formatBound(bound)).toBe(text);
});

test("a number has a true minus sign, and zero has no sign", () => {
  expect([formatFixed(-2), formatFixed(-1e-9, 2), formatSigned(3), formatSigned(-0)]).toEqual([
    "−2",
    "0.00",
    "+3",
    "0",
  ]);
});
