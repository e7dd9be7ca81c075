import { pwscrt, ref } from "fishpak";
import { gridPoints, tabulate } from "../../../examples/published/grid";
import { row, status } from "../dom";
import { fixed } from "../numbers";
import { type Page, real } from "../page";
import { picture } from "../picture";

const [M, N, WIDTH] = [90, 60, 1.5];

export const pertrb: Page = {
  id: "pertrb",
  name: "PERTRB",
  title: "Why PERTRB exists",
  paragraphs: [
    "A plate has a heater, a cooler, and edges that are insulated except on the right. A steady temperature exists only if the heat that goes in equals the heat that comes out. Otherwise the plate warms for ever, and Δu = f has no solution.",
    "Rounding and differencing always upset that balance a little, so PWSCRT takes from f the constant that restores it, and reports that as PERTRB. A PERTRB that is not small means that the problem was wrong. Make the books balance.",
  ],
  fields: [
    real("heater", 3, 100, "Heat in"),
    real("cooler", 1, 100, "Heat taken by the cooler"),
    real("edge", 0, 100, "Heat lost at the right edge"),
  ],
  render(entries) {
    const [heater, cooler, edge] = ["heater", "cooler", "edge"].map(entries.number);
    const [xs, ys] = [gridPoints(0, WIDTH, M), gridPoints(0, 1, N)];
    const spot = (x: number, y: number) => (200 / Math.PI) * Math.exp(-200 * (x * x + y * y));
    const f = tabulate((x, y) => cooler * spot(x - 1.1, y - 0.4) - heater * spot(x - 0.4, y - 0.6), xs, ys);
    const [insulated, constant] = [new Float64Array(M + 1), ref(0)];
    pwscrt(
      0,
      0,
      WIDTH,
      M,
      3,
      insulated,
      ys.map(() => -edge),
      0,
      1,
      N,
      3,
      insulated,
      insulated,
      0,
      f,
      M + 1,
      constant,
      0,
      null,
    );
    const surplus = -constant.value * WIDTH;
    return [
      Math.abs(surplus) < 5e-4
        ? status("done", "PERTRB = 0.000. The heat balances, and this is the solution of the problem that was posed.")
        : status(
            "warning",
            `PERTRB = ${fixed(constant.value, 3)}: the ${surplus > 0 ? "surplus" : "shortfall"} of ${fixed(Math.abs(surplus), 3)}, spread over an area of ${WIDTH}. This is the solution of a different problem, in which the whole plate is evenly ${surplus > 0 ? "cooled" : "heated"}.`,
          ),
      row(
        picture({
          caption: "The temperature, about its mean",
          values: f,
          columns: M + 1,
          axes: "The heater is on the left, and the cooler on the right",
        }),
      ),
    ];
  },
};
