// The families of the reference's index: which source files make each, and where the manual tells of it.

type Family = [title: string, manual: string, ...sources: string[]];

const under = (folder: string, names: string) => names.split(" ").map((name) => `${folder}/${name}`);

/** In the index's order. A file belongs to the family that names the longest beginning of its path in src. */
export const FAMILIES: Family[] = [
  ["FISHPAK's drivers", "elliptic/drivers", "fishpak/pws"],
  ["Drivers", "elliptic/drivers", "fishpak/v4/hw"],
  ["Drivers on a staggered grid", "elliptic/drivers", "fishpak/v4/hst"],
  ["Variable coefficients", "elliptic/variable-coefficients-and-mixed-conditions", "fishpak/v4/sepeli"],
  ["Linear systems", "elliptic/linear-systems", "fishpak/"],
  ["Machine constants", "elliptic", "fishpak/v4/machine"],
  ["NAG D03", "elliptic/drivers", "d03/"],
  ["NAG C06: M sequences at once", "transforms/nag-c06-m-sequences-at-once", "c06/multiple"],
  ["NAG C06: one sequence", "transforms/nag-c06-one-sequence", "c06/single", "c06/convolution"],
  ["NAG C06: several dimensions", "transforms/nag-c06-several-dimensions", "c06/any-rank", "c06/grids"],
  ["NAG C06: conjugates", "transforms", "c06/conjugates"],
  ["NAG C06P and C06R", "transforms/nag-c06p-and-c06r", "c06/directed", "c06/padded"],
  ["NAG utilities", "transforms/nag-utilities", "c06/utilities"],
  ["Singleton", "transforms/singleton", "singleton/"],
  ["ECMWF: real transforms", "transforms/ecmwf-fft99-and-fft991", "ecmwf/"],
  ["ECMWF: complex transforms", "transforms/ecmwf-cfft99", "ecmwf/cfft99"],
  ["HFFT", "regions/hfft", "toms/hfft"],
  ["HELM3D", "regions/helm3d", "toms/helm3d"],

  ["Periodic sequences", "fftpack", "fftpack/"],
  ["Sine and cosine transforms", "fftpack", "fftpack/half-wave"],
  ["Quarter-wave transforms", "fftpack", "fftpack/quarter-wave"],

  ["A box", "regions/boxsolver", "solvers/box"],
  ["A mask", "regions/masksolver", "solvers/mask"],
  ["A curved region", "regions/curvedsolver", "solvers/curved"],
  ["The sphere", "regions/spheresolver", "solvers/sphere"],

  ["Arrays", "fortran/arrays", ...under("fortran", "dimension elements complex-array checked")],
  ["Text and files in memory", "fortran/writing", "fortran/io/"],
  ["READ and WRITE", "input-output", "fortran/transfer/"],
  ["Hosts, units and files", "units", "fortran/units/", "node/"],
  ["Arithmetic", "fortran/intrinsics", ...under("fortran", "intrinsics powers bits bit-counts real-model random")],
  ["Elementary and special functions", "fortran/intrinsics", "fortran/math/"],
  ["COMPLEX", "fortran/intrinsics", "fortran/complex"],
  ["CHARACTER", "fortran/intrinsics", "fortran/characters"],
  ["INTEGER*8", "fortran/intrinsics", "fortran/integer8"],
  ["The clock and the command line", "units", "fortran/system"],
  ["Storage association", "translator/meaning", ...under("fortran", "storage common exact-copies")],
  ["Allocatables and pointers", "translator/porting", ...under("fortran", "allocate views checked-views")],
  ["DO loops", "translator/meaning", "fortran/loops"],
  ["Run-time faults", "translator/meaning", "fortran/faults"],

  ["Comparing output", "golden", "golden/"],
  ["The translator", "translator/from-typescript", "translate/"],
  ["Transforms", "teaching/transforms", "textbook/"],
  ["Poisson solvers", "teaching/poisson-solvers", ...under("textbook", "block-system buneman corf facr fourier sor")],
  ["Steps and counts", "teaching/the-textbook-algorithms", "textbook/arithmetic"],
  ["Threads", "threads", "threads/"],

  ["Arguments", "calling-convention/arguments", "convention/"],
  ["Errors", "calling-convention/errors", "convention/ifail"],
  ["Memory", "limits/memory", "core/runtime/"],
];

export function familyOf(file: string): Family {
  const claims = FAMILIES.flatMap((family) => family.slice(2).map((source) => ({ family, source })))
    .filter(({ source }) => file.startsWith(`src/${source}`))
    .sort((a, b) => b.source.length - a.source.length);
  if (claims.length === 0) throw new Error(`${file} needs a family in site/plugins/reference-families.ts`);
  return claims[0].family;
}
