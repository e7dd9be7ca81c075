// Complex numbers for building plans. Nothing that runs for every call uses them.

export type Complex = readonly [re: number, im: number];

export const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const conjugate = (a: Complex): Complex => [a[0], -a[1]];
