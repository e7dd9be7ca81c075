// The FFT lesson's graphs, evaluated wire by wire, against the textbook's states and the direct sum.
import { forms, mixedRadix } from "fishpak/textbook";
import { describe, expect, test } from "vitest";
import { butterflyValues } from "../../site/src/lessons/passes/butterfly";
import { TRAITS, directSum, graphOf, routesTo } from "../../site/src/lessons/passes/graph";
import { costOf, directCounts, factorsOf, total } from "../../site/src/lessons/passes/run";
import { dataOf, directly, distance, evaluate, range, rotated } from "./passes-oracle";

const FACTORS = [
  [2],
  [7],
  [2, 2, 2],
  [4, 2],
  [2, 2, 3],
  [3, 2, 2],
  [4, 3],
  [2, 2, 2, 2],
  [4, 4],
  [2, 3, 5],
  [5, 2, 3],
  [2, 13],
];

describe.each(forms)("%s", (form) => {
  test.each(FACTORS.map((factors) => [factors]))("the graph for %j computes every state, and the sum", (factors) => {
    const graph = graphOf(form, factors);
    const data = dataOf(graph.n);
    const states = evaluate(graph, data);
    const steps = [...mixedRadix(form, data, { factors })];
    expect(states).toHaveLength(steps.length);
    steps.forEach(({ state }, k) => expect(distance(states[k], state)).toBeLessThan(1e-12));
    expect(distance(states.at(-1), directly(data))).toBeLessThan(1e-12);

    const tags = graph.stages.flatMap(({ before, after }) => [...before, ...after]).filter(Boolean);
    expect(tags).toHaveLength(steps.at(-1).counts.rotations);
  });

  test("the rotations on the route from input j to output k add up to jk", () => {
    const graph = graphOf(form, [2, 3, 5]);
    for (const place of range(30)) {
      const { powers } = routesTo(graph, { column: graph.stages.length, place });
      expect(range(30).map((j) => powers.get(j))).toEqual(range(30).map((j) => (j * place) % 30));
    }
  });

  test("a value on the way is the sum of its traced inputs", () => {
    const [graph, data] = [graphOf(form, [2, 2, 3]), dataOf(12)];
    [...mixedRadix(form, data)].forEach(({ state }, column) => {
      const sums = range(12).map((place) =>
        [...routesTo(graph, { column, place }).powers]
          .map(([j, power]) => rotated(data[j], power, 12))
          .reduce((a, b) => [a[0] + b[0], a[1] + b[1]]),
      );
      expect(distance(sums, state)).toBeLessThan(1e-12);
    });
  });

  test("it has the traits that the lesson gives it, and not the others'", () => {
    const { stages } = graphOf(form, [2, 2, 2, 2]);
    const passes = stages.filter(({ radix }) => radix);
    const ends = (wires, side) => [...new Set(wires.map((wire) => wire[side]))].sort().join();
    const butterflies = passes.flatMap(({ wires }) =>
      range(8).map((b) => wires.filter(({ butterfly }) => butterfly === b)),
    );
    const { layout, byTime } = TRAITS[form];
    expect({
      inPlace: butterflies.every((wires) => ends(wires, "from") === ends(wires, "to")),
      selfSorting: passes.length === stages.length,
      pease:
        new Set(
          passes.map(({ wires }) =>
            wires
              .map(({ from, to }) => `${from}>${to}`)
              .sort()
              .join(),
          ),
        ).size === 1,
    }).toEqual({ inPlace: false, selfSorting: false, pease: false, [layout]: true });
    expect(passes.some(({ before }) => before.some(Boolean))).toBe(byTime);
    expect(passes.some(({ after }) => after.some(Boolean))).toBe(!byTime);
  });

  test("it costs what the plot says", () => {
    for (const [n, order] of [
      [30, "rising"],
      [24, "falling"],
      [48, "fours"],
    ])
      expect(total([...mixedRadix(form, dataOf(n), { factors: factorsOf(n, order) })].at(-1).counts)).toBe(
        costOf(n, order),
      );
  });
});

test("a digit reversal joins places whose digits are each other's backwards", () => {
  const [gentleman, cooley] = [
    graphOf("Gentleman-Sande", [2, 3, 5]).stages[3],
    graphOf("Cooley-Tukey", [2, 3, 5]).stages[0],
  ];
  for (const { wires, digits } of [gentleman, cooley])
    for (const { from, to } of wires) expect(digits[1][to]).toEqual(digits[0][from].toReversed());
  // 23 = 1·15 + 1·5 + 3, and 3·6 + 1·2 + 1 = 21.
  expect([gentleman.digits[0][23], gentleman.wires[23].to]).toEqual([[1, 1, 3], 21]);
});

test("the direct sum's graph has n² wires, and is the sum", () => {
  expect(directSum(12).stages.map(({ wires }) => wires.length)).toEqual([144]);
  expect(distance(evaluate(directSum(12), dataOf(12))[1], directly(dataOf(12)))).toBeLessThan(1e-12);
});

test("the orders of the factors", () => {
  expect(["rising", "falling", "fours"].map((order) => factorsOf(96, order).join(""))).toEqual([
    "222223",
    "322222",
    "4423",
  ]);
});

test("a large prime saves about three quarters", () => {
  expect(costOf(127, "rising") / total(directCounts(127))).toBeCloseTo(0.25, 1);
});

test.each([true, false])("the single butterfly gives the values that it names (by time: %s)", (byTime) => {
  const [inputs, , outputs] = butterflyValues(byTime, 1 / 4);
  const [[ar, ai], [br, bi]] = [inputs[0].parts[0], inputs[1].parts[1]];
  const expected = byTime
    ? [
        [ar - bi, ai + br],
        [ar + bi, ai - br],
      ]
    : [
        [ar + br, ai + bi],
        [bi - ai, ar - br],
      ];
  expect(
    distance(
      outputs.map(({ result }) => result),
      expected,
    ),
  ).toBeLessThan(1e-15);
});
