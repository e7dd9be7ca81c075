import { crossingOf } from "../core/irregular/crossing";
import { type IrregularPoint, classify, placeOf, spacingsOf, stridesOf } from "../core/irregular/solid";
import { Checks } from "../convention/checks";

type Field = (x: number, y: number, z: number) => number;

/**
 * The arguments of HELM3D that describe a region, under the same names, together with the mask `inside` and a function
 * for the boundary values.
 */
export interface Helm3dRegion {
  ipp1: number;
  ipp2: number;
  nipdim: number;
  napdim: number;
  icoord: Int32Array;
  delta: Float64Array;
  /** 1 at each mesh point that is inside, as an array (NNX, NNY, NNZ). */
  inside: Uint8Array;
  /** New arrays R, P and AP, with f at the crossings. HELM3D overwrites R, so ask again for each call in modes 1 to 4. */
  boundaryValues(f: Field): { r: Float64Array; p: Float64Array; ap: Float64Array };
}

/**
 * Builds HELM3D's lists for the points of its mesh where `region(x, y, z) < 0`.
 *
 * @param options `region`, a function that is negative inside, and HELM3D's mesh sizes `nnx`, `nny` and `nnz`.
 * @throws RangeError, saying where, if the region reaches the edge of the mesh or has a gap too thin for it.
 */
export function helm3dRegion(options: { region: Field; nnx: number; nny: number; nnz: number }): Helm3dRegion {
  const check = new Checks("helm3dRegion", arguments.length, 1);
  const { nnx, nny, nnz } = check.options(options, ["region", "nnx", "nny", "nnz"]);
  const region = check.function("region", options.region);
  for (const [name, n] of Object.entries({ nnx, nny, nnz })) check.atLeast(name, n, 3);
  check.total("the number of mesh points", nnx * nny * nnz);
  const sizes = [nnx, nny, nnz] as const;
  const [spacings, strides] = [spacingsOf(sizes), stridesOf(sizes)];
  /** `field` at a mesh point, moved by `distance` along an axis. */
  const near = (field: Field, at: readonly number[], axis = 0, distance = 0) =>
    field(...(at.map((i, d) => (i + (d === axis ? distance : 0)) * spacings[d]) as [number, number, number]));
  const refuse = (index: number, reason: string) =>
    new RangeError(
      `helm3dRegion: the region is unusable at mesh point (${placeOf(index, sizes)
        .map((i) => i + 1)
        .join(", ")}): ${reason}`,
    );

  const inside = new Uint8Array(nnx * nny * nnz).map((_, index) => +(near(region, placeOf(index, sizes)) < 0));
  const kinds: IrregularPoint[][] = [[], []];
  const edge = inside.findIndex(
    (set, index) => set > 0 && placeOf(index, sizes).some((i, d) => i === 0 || i === sizes[d] - 1),
  );
  if (edge >= 0) throw refuse(edge, "it reaches the edge of the mesh");
  inside.forEach((set, index) => {
    if (!set || strides.every((stride) => inside[index + stride] && inside[index - stride])) return;
    const at = placeOf(index, sizes);
    const second = strides.some((stride) => !inside[index + stride] && !inside[index - stride]);
    const distances = strides.map((stride, axis) => {
      const both = [1, -1].map((side) => {
        let steps = 0;
        while (inside[index + (steps + 1) * side * stride]) steps++;
        const fraction = crossingOf((t) => near(region, at, axis, side * (steps + t)) < 0);
        // A distance of exactly 1 would say that the neighbour is outside.
        return side * (steps + (steps > 0 ? Math.max(fraction, 1e-12) : fraction));
      });
      const nearestFirst = both.toSorted((a, b) => Math.abs(a) - Math.abs(b));
      if (second) return nearestFirst;
      // A crossing beyond the neighbour affects only the direction of the dipole. Beside a cavity the nearer of the two
      // crossings may lie in the wrong direction, so the slope of `region` chooses between them.
      const slope = Math.abs(nearestFirst[0]) > 1 ? near(region, at, axis, 0.01) - near(region, at, axis, -0.01) : 0;
      return [slope > 0 ? both[0] : slope < 0 ? both[1] : nearestFirst[0]];
    });
    kinds[+second].push({ at, distances });
  });
  const points = kinds.flat();
  if (points.length === 0)
    throw new RangeError("helm3dRegion: no mesh point is inside, so the region is empty or too thin for the mesh");
  const status = classify({ sizes, points });
  if ("reason" in status) throw refuse(status.index, status.reason);

  const columns = points.flatMap(({ at, distances }) =>
    distances[0].map((_, k) => ({ at, distances: distances.map((list) => list[k]) })),
  );
  const nipdim = columns.length;
  const napdim = Math.max(nipdim, nnx * nnz, nny * nnz);
  const icoord = new Int32Array(3 * nipdim);
  icoord.set(points.flatMap(({ at }) => at.map((i) => i + 1)));
  function boundaryValues(given: Field) {
    const f = check.function("f", given);
    const [r, p, ap] = [nipdim, nipdim, napdim].map((length, axis) => {
      const values = new Float64Array(length);
      columns.forEach(({ at }, column) => {
        const distance = delta[3 * column + axis];
        if (Math.abs(distance) <= 1) values[column] = near(f, at, axis, distance);
      });
      return values;
    });
    return { r, p, ap };
  }
  const delta = Float64Array.from(columns.flatMap(({ distances }) => distances));
  return { ipp1: kinds[0].length, ipp2: kinds[1].length, nipdim, napdim, icoord, delta, inside, boundaryValues };
}
