import { expect, test } from "vitest";
import { agrees, printed } from "../../examples/published/figure.js";
import { problems } from "../../examples/published/index.js";

for (const problem of problems)
  test(problem.title, () => {
    const figures = problem.run();
    expect(figures.length).toBeGreaterThan(0);
    expect(figures.filter((figure) => !agrees(figure))).toEqual([]);
  });

test.each([
  [5.3598852e-4, "5.35989E-04", "5.35989E-04", true],
  [5.3598849e-4, "5.35989E-04", "5.35988E-04", false],
  [5.35989e-3, "5.35989E-04", "5.35989E-03", false],
  [-0.23906, "-0.2391", "-0.2391", true],
  [0.2391, "-0.2391", "0.2391", false],
  [-1e-17, "0.0000", "-0.0000", true],
  [4, "0", "4", false],
  [NaN, "1.6478E-05", "NaN", false],
])("%d beside the published %s prints as %s, and agreement is %s", (computed, published, text, agreed) => {
  expect(printed({ label: "", computed, published })).toBe(text);
  expect(agrees({ label: "", computed, published })).toBe(agreed);
});
