import { c06fpf, c06gsf } from "fishpak";
import { type Cell, table } from "../dom";
import { arbitrary, fixed, range } from "../numbers";
import { type Page, integer } from "../page";

export const hermitian: Page = {
  id: "hermitian",
  name: "Hermitian",
  title: "Hermitian storage",
  paragraphs: [
    "The transform z = a + ib of N real numbers has N complex terms, but z(N − k) is the conjugate of z(k). So only N real numbers are new, and they fit where the data were.",
    "NAG keeps the real parts (blue) going up, and then the imaginary parts (red) coming back down. The grey ones are zero, or follow by symmetry. Compare an odd N with an even one.",
  ],
  fields: [integer("N", 8, 1, 16)],
  render(entries) {
    const n = entries.number("N");
    const data = arbitrary(n);
    const [x, a, b] = [[...data], [...data], [...data]];
    c06fpf(1, n, x, "I", new Float64Array(2 * n), null, 0);
    c06gsf(1, n, x, a, b, 0);
    const styleOf = (k: number) => (2 * k <= n ? "real" : "imaginary");
    return [
      table("From the data to C06FPF's result", [
        ["k", ...range(n).map(String)],
        ["Data x(k)", ...data.map((value) => fixed(value))],
        ["a(k)", ...a.map((value, k): Cell => [fixed(value), 2 * k <= n ? "real" : "unused"])],
        ["b(N − k)", ...range(n).map((k): Cell => [fixed(b[(n - k) % n]), 2 * k > n ? "imaginary" : "unused"])],
        ["X on return", ...x.map((value, k): Cell => [fixed(value), styleOf(k)])],
        ["which is", ...range(n).map((k): Cell => [2 * k <= n ? `a(${k})` : `b(${n - k})`, styleOf(k)])],
      ]),
    ];
  },
};
