// The random number generators belong to the program that is running.
import { fillRandom, irand, memoryHost, randomNumber, runProgram, srand } from "fishpak/fortran";
import { expect, test, vi } from "vitest";

/** Park and Miller's sequence from the seed 1, which is 16807ⁿ modulo 2³¹ − 1. */
const MINIMAL_STANDARD = [16807, 282475249, 1622650073];

function inProgram<T>(main: () => T): T {
  const results: T[] = [];
  runProgram(() => void results.push(main()), memoryHost());
  return results[0];
}

const draw = () => [irand(), randomNumber()];
const drawThree = () => [draw(), draw(), draw()];

async function freshCopy() {
  vi.resetModules();
  return import("fishpak/fortran");
}

test("every program starts the same sequences, whatever came before it", () => {
  const first = inProgram(drawThree);
  expect(first.map(([whole]) => whole)).toEqual(MINIMAL_STANDARD);
  expect(new Set(first.map(([, fraction]) => fraction)).size).toBe(3);
  srand(99);
  draw();
  expect(inProgram(drawThree)).toEqual(first);
});

test("a nested program starts afresh, and leaves the sequences of the outer one alone", () => {
  const alone = inProgram(drawThree);
  const outer = inProgram(() =>
    alone.map(() => {
      const drawn = draw();
      expect(inProgram(drawThree)).toEqual(alone);
      inProgram(() => (srand(5), fillRandom(new Float32Array(7))));
      return drawn;
    }),
  );
  expect(outer).toEqual(alone);
});

test("the outer program's sequences go on after a nested one fails", () => {
  const failing = () => {
    draw();
    throw new Error("failed");
  };
  const outer = inProgram(() => {
    const first = draw();
    expect(() => inProgram(failing)).toThrow("failed");
    return [first, draw(), draw()];
  });
  expect(outer).toEqual(inProgram(drawThree));
});

test("calls outside any program have sequences of their own, which programs in between do not disturb", async () => {
  const copy = await freshCopy();
  const alone = inProgram(drawThree);
  const outside = alone.map(() => {
    copy.runProgram(() => (copy.srand(5), void copy.randomNumber()), memoryHost());
    return [copy.irand(), copy.randomNumber()];
  });
  expect(outside).toEqual(alone);
  copy.srand(2);
  expect(copy.irand()).toBe(2 * 16807);
});

test("two copies of the library draw from the one sequence of the program that calls them", async () => {
  const copy = await freshCopy();
  expect(copy.irand).not.toBe(irand);
  expect(inProgram(() => [irand(), copy.irand(), irand()])).toEqual(MINIMAL_STANDARD);
});
