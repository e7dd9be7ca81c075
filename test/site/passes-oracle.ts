// Evaluates a flow graph, and the transform by its definition.

export const range = (n) => [...Array(n).keys()];

/** Values with no pattern that a wrong graph could get right. */
export const dataOf = (n) => range(n).map((j) => [Math.sin(j * j + 1), Math.cos(j ** 3 + 2)]);

export function rotated([re, im], power, n) {
  const angle = (2 * Math.PI * power) / n;
  return [re * Math.cos(angle) - im * Math.sin(angle), re * Math.sin(angle) + im * Math.cos(angle)];
}

const sum = (terms) => terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);

export const directly = (data) => data.map((_, k) => sum(data.map((z, j) => rotated(z, j * k, data.length))));

export const distance = (a, b) => Math.max(...b.map(([re, im], k) => Math.hypot(a[k][0] - re, a[k][1] - im)));

/** The data, and the array after each stage. */
export function evaluate({ n, stages }, data) {
  const states = [data];
  for (const { before, wires, after } of stages) {
    const inputs = states.at(-1).map((z, place) => rotated(z, before[place], n));
    const into = (place) =>
      wires.filter(({ to }) => to === place).map(({ from, power }) => rotated(inputs[from], power, n));
    states.push(inputs.map((_, place) => rotated(sum(into(place)), after[place], n)));
  }
  return states;
}
