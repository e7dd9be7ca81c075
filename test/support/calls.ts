// One valid call of each routine, as data. The tests of the calling convention vary these one argument at a time,
// so a routine that is listed here gets them all.
import * as fishpak from "fishpak";
import * as fftpack from "fishpak/fftpack";
import * as v4 from "fishpak/v4";
import { seeded } from "./random.js";

const { ref } = fishpak;

export const requiredLwrk = (l: number, m: number, n: number) =>
  2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6;

/** Values that single precision holds exactly, so that every kind of array can carry the same problem. */
const data = (seed: number, length: number, from = -1, to = 1) => seeded(seed).array(length, from, to).map(Math.fround);
const couplings = (seed: number, length: number) => data(seed, length, 0.5, 1);
const diagonal = (seed: number, length: number) => data(seed, length, -3, -2);

const multiple = () => ({
  m: 3,
  n: 10,
  x: data(1, 30),
  init: "I",
  trig: data(2, 20),
  work: data(3, 30),
  ifail: ref(1),
});
const MULTIPLE = { outputs: ["x", "trig"], integers: ["m", "n"], work: "work", status: "ifail" };

interface Routine {
  /** Fresh arguments in Fortran order. Every array is referenced, and is exactly as long as it has to be. */
  args(): Record<string, unknown>;
  /** The arrays that are written, the main result first. */
  outputs: string[];
  /** The array of data, unless it is the first of X, F, Y and A. */
  input?: string;
  /** How many elements of the main result are zero whatever the data. */
  zeros?: number;
  integers: string[];
  reals?: string[];
  work?: string;
  status?: string;
}

/** A two-dimensional driver with derivatives on all sides. `ends` has a word for each of the four bounds. */
function driver(name: string, ends = "a b c d", n = 8): [string, Routine] {
  const [a, b, c, d] = ends.split(" ");
  const extra = name.includes("hst") ? 0 : 1;
  const intl = name.startsWith("pws") || name.endsWith("csp") ? { intl: 0 } : {};
  // prettier-ignore
  const args = () => ({
    ...intl, [a]: 0.5, [b]: 1, m: 6, mbdcnd: 3, [`bd${a}`]: data(1, n + extra), [`bd${b}`]: data(2, n + extra),
    [c]: 1, [d]: 3, n, nbdcnd: 3, [`bd${c}`]: data(3, 6 + extra), [`bd${d}`]: data(4, 6 + extra),
    elmbda: 0, f: data(5, (6 + extra) * (n + extra)), idimf: 6 + extra, pertrb: ref(99), ierror: ref(99), w: data(6, 110),
  });
  const integers = ["m", "mbdcnd", "n", "nbdcnd", "idimf"];
  return [name, { args, outputs: ["f"], work: "w", status: "ierror", integers, reals: [a, b, c, d, "elmbda"] }];
}

/** Diagonals whose first A and last C are zero. */
const openEnded = (size: number) => ({
  a: couplings(1, size).with(0, 0),
  b: diagonal(2, size),
  c: couplings(3, size).with(-1, 0),
});
/** SEPELI with mixed conditions on all sides; or SEPX4, which lacks some of its arguments. */
function separable(...lacks: string[]): Routine {
  const cofx = (x, afun, bfun, cfun) => void ([afun.value, bfun.value, cfun.value] = [1 + x, x, -1]);
  const all = () => ({
    ...{ intl: 0, iorder: 4, a: 0, b: 1, m: 6, mbdcnd: 3, bda: data(1, 6), alpha: -1, bdb: data(2, 6), beta: 1 },
    ...{ c: 0, d: 2, n: 5, nbdcnd: 3, bdc: data(3, 7), gama: -1, bdd: data(4, 7), xnu: 1, cofx, cofy: cofx },
    ...{ grhs: data(5, 42), usol: data(6, 42), idmn: 7, w: null, pertrb: ref(99), ierror: ref(99) },
  });
  const args = () => Object.fromEntries(Object.entries(all()).filter(([name]) => !lacks.includes(name)));
  const integers = ["iorder", "m", "mbdcnd", "n", "nbdcnd", "idmn"];
  return {
    args,
    input: "grhs",
    outputs: ["usol"],
    status: "ierror",
    integers,
    reals: ["a", "b", "c", "d", "alpha", "beta"],
  };
}
/** The call with some of its arrays made complex. Zeros stay zeros. */
function complexCall(routine: Routine, names: string[]): Routine {
  const widen = (values: unknown) => Float64Array.from([...(values as Float64Array)].flatMap((re) => [re, re / 4]));
  const entries = () =>
    Object.entries(routine.args()).map(([name, value]) => [name, names.includes(name) ? widen(value) : value]);
  return { ...routine, args: () => Object.fromEntries(entries()) };
}
const GENBUN = {
  args: () => ({
    nperod: 2,
    n: 8,
    mperod: 1,
    m: 6,
    ...openEnded(6),
    idimy: 6,
    y: data(4, 48),
    ierror: ref(99),
    w: data(5, 9),
  }),
  outputs: ["y"],
  integers: ["nperod", "n", "mperod", "m", "idimy"],
  work: "w",
  status: "ierror",
};

// prettier-ignore
export const ROUTINES: Record<string, Routine> = {
  c06fpf: { ...MULTIPLE, args: multiple },
  c06fqf: { ...MULTIPLE, args: multiple },
  c06hcf: { ...MULTIPLE, args: () => ({ direct: "F", ...multiple() }) },
  c06gqf: {
    args: () => ({ m: 3, n: 10, x: data(1, 30), ifail: ref(1) }),
    outputs: ["x"], integers: ["m", "n"], status: "ifail",
  },
  c06gsf: {
    args: () => ({ m: 3, n: 10, x: data(1, 30), u: data(2, 30), v: data(3, 30), ifail: ref(1) }),
    outputs: ["u", "v"], integers: ["m", "n"], status: "ifail",
  },
  d03faf: {
    args: () => ({
      xs: 0, xf: 1, l: 5, lbdcnd: 3, bdxs: data(1, 7 * 8), bdxf: data(2, 7 * 8),
      ys: -1, yf: 1, m: 6, mbdcnd: 3, bdys: data(3, 6 * 8), bdyf: data(4, 6 * 8),
      zs: 1, zf: 2.5, n: 7, nbdcnd: 3, bdzs: data(5, 6 * 7), bdzf: data(6, 6 * 7),
      lambda: 0, ldimf: 6, mdimf: 7, f: data(7, 6 * 7 * 8), pertrb: ref(99),
      w: data(8, requiredLwrk(5, 6, 7)), lwrk: requiredLwrk(5, 6, 7), ifail: ref(1),
    }),
    outputs: ["f"], work: "w", status: "ifail",
    integers: ["l", "lbdcnd", "m", "mbdcnd", "n", "nbdcnd", "ldimf", "mdimf", "lwrk"],
    reals: ["xs", "xf", "ys", "yf", "zs", "zf", "lambda"],
  },
  pwscrt: {
    args: () => ({
      intl: 0, a: 0, b: 1, m: 6, mbdcnd: 3, bda: data(1, 9), bdb: data(2, 9),
      c: -1, d: 1, n: 8, nbdcnd: 3, bdc: data(3, 7), bdd: data(4, 7),
      elmbda: 0, f: data(5, 7 * 9), idimf: 7, pertrb: ref(99), ierror: ref(99), w: data(6, 110),
    }),
    outputs: ["f"], work: "w", status: "ierror",
    integers: ["m", "mbdcnd", "n", "nbdcnd", "idimf"], reals: ["a", "b", "c", "d", "elmbda"],
  },
  pois: {
    args: () => ({
      iflg: 0, nperod: 0, n: 8, mperod: 0, m: 6, a: couplings(1, 6), b: diagonal(2, 6), c: couplings(3, 6),
      idimy: 6, y: data(4, 6 * 8), ierror: ref(99), w: data(5, 78),
    }),
    outputs: ["y"], integers: ["nperod", "n", "m", "idimy"], work: "w", status: "ierror",
  },
  blktri: {
    args: () => ({
      iflg: 1, np: 0, n: 8, an: couplings(1, 8), bn: diagonal(2, 8), cn: couplings(3, 8),
      mp: 0, m: 6, am: couplings(4, 6), bm: diagonal(5, 6), cm: couplings(6, 6),
      idimy: 6, y: data(7, 6 * 8), ierror: ref(99), w: data(8, 94),
    }),
    outputs: ["y"], integers: ["n", "m", "idimy"], work: "w", status: "ierror",
  },
  fft: {
    args: () => ({ a: data(1, 60), b: data(2, 60), ntot: 60, n: 10, nspan: 30, isn: 1 }),
    outputs: ["a", "b"], integers: ["ntot", "n", "nspan", "isn"],
  },
  realtr: {
    args: () => ({ a: data(1, 11), b: data(2, 11), n: 10, isn: -1 }),
    outputs: ["a", "b"], integers: ["n", "isn"],
  },
};

// prettier-ignore
Object.assign(ROUTINES, Object.fromEntries([
  ...["pwsplr", "pwscyl", "v4/hwscrt", "v4/hwsplr", "v4/hwscyl"].map((name) => driver(name)),
  ...["crt", "plr", "cyl", "ssp", "csp"].map((system) => driver(`v4/hst${system}`)),
  driver("pwsssp", "ts tf ps pf"), driver("v4/hwsssp", "ts tf ps pf"),
  driver("pwscsp", "ts tf rs rf", 6), driver("v4/hwscsp", "ts tf rs rf"),
]), {
  "v4/genbun": GENBUN,
  "v4/poistg": GENBUN,
  "v4/blktri": ROUTINES.blktri,
  "v4/sepeli": separable(),
  "v4/sepx4": separable("intl", "gama", "xnu", "cofy"),
  "v4/cmgnbn": complexCall(GENBUN, ["a", "b", "c", "y"]),
  "v4/cblktr": complexCall(ROUTINES.blktri, ["am", "bm", "cm", "y"]),
  "v4/hw3crt": {
    args: () => ({
      ...Object.fromEntries(Object.entries(ROUTINES.d03faf.args()).slice(0, 18)),
      elmbda: 0, ldimf: 6, mdimf: 7, f: data(7, 6 * 7 * 8), pertrb: ref(99), ierror: ref(99), w: data(8, 9),
    }),
    outputs: ["f"], work: "w", status: "ierror",
    integers: ROUTINES.d03faf.integers.slice(0, -1), reals: ["xs", "xf", "ys", "yf", "zs", "zf", "elmbda"],
  },
  "v4/pois3d": {
    args: () => ({
      lperod: 1, l: 4, c1: 2, mperod: 3, m: 5, c2: 3, nperod: 1, n: 8, ...openEnded(8),
      ldimf: 4, mdimf: 5, f: data(4, 4 * 5 * 8), ierror: ref(99), w: data(5, 9),
    }),
    outputs: ["f"], work: "w", status: "ierror",
    integers: ["lperod", "l", "mperod", "m", "nperod", "n", "ldimf", "mdimf"], reals: ["c1", "c2"],
  },
});

const parts = (length: number) => ({ x: data(1, length), y: data(4, length) });
const tail = () => ({ work: data(3, 9), ifail: ref(1) });
const single = (args: () => object, outputs: string[], work: boolean) => ({
  args: () => ({ ...args(), n: 10, ...(work ? tail() : { ifail: ref(1) }) }),
  outputs,
  integers: ["n"],
  work: work ? "work" : undefined,
  status: "ifail",
});
const anyRank = (l: object) => ({
  ...MULTIPLE,
  args: () => ({ ndim: 2, ...l, nd: [3, 10], n: 30, ...parts(30), work: data(3, 9), lwork: 30, ifail: ref(1) }),
  outputs: ["x", "y"],
  integers: ["ndim", ...Object.keys(l), "n", "lwork"],
});

// prettier-ignore
Object.assign(ROUTINES, {
  c06haf: { ...ROUTINES.c06fpf, zeros: 3 },
  c06hbf: { ...MULTIPLE, args: () => ({ ...multiple(), x: data(1, 33) }) },
  c06hdf: ROUTINES.c06hcf,
  c06frf: { ...MULTIPLE, args: () => ({ m: 3, n: 10, ...parts(30), init: "I", trig: data(2, 20), ...tail() }), outputs: ["x", "y", "trig"] },
  c06fuf: {
    ...MULTIPLE, outputs: ["x", "y", "trigm", "trign"],
    args: () => ({ m: 3, n: 10, ...parts(30), init: "I", trigm: data(2, 6), trign: data(5, 20), ...tail() }),
  },
  c06fjf: anyRank({}),
  c06fff: anyRank({ l: 2 }),
  c06gbf: single(() => ({ x: data(1, 10) }), ["x"], false),
  c06gcf: single(() => ({ y: data(1, 10) }), ["y"], false),
}, ...["c06e", "c06f"].map((prefix) => ({
  [`${prefix}af`]: single(() => ({ x: data(1, 10) }), ["x"], prefix === "c06f"),
  [`${prefix}bf`]: single(() => ({ x: data(1, 10) }), ["x"], prefix === "c06f"),
  [`${prefix}cf`]: single(() => parts(10), ["x", "y"], prefix === "c06f"),
  [`${prefix}kf`]: single(() => ({ job: 1, ...parts(10) }), ["x", "y"], prefix === "c06f"),
})));

/** An initialiser of FFTPACK and its transforms, under both their names. */
function fftpackFamily(names: string, perPoint: number, operands: () => object, roles: (name: string) => object) {
  const blank = () => data(9, 10 * perPoint + 15);
  return names.split(", ").flatMap((precision) => {
    const [initialiser, ...transforms] = precision.split(" ");
    const args = () => {
      const wsave = blank();
      fftpack[initialiser](10, wsave);
      return { n: 10, ...operands(), wsave };
    };
    return [
      [`fftpack/${initialiser}`, { args: () => ({ n: 10, wsave: blank() }), outputs: ["wsave"], integers: ["n"] }],
      ...transforms.map((name) => [`fftpack/${name}`, { args, ...roles(name), integers: ["n"] }]),
    ];
  });
}
const inPlace = (names: string, perPoint: number, array: string, length = 10) =>
  fftpackFamily(
    names,
    perPoint,
    () => ({ [array]: data(1, length) }),
    () => ({ input: array, outputs: [array] }),
  );

// prettier-ignore
Object.assign(ROUTINES, Object.fromEntries([
  ...inPlace("rffti rfftf rfftb, dffti dfftf dfftb, drffti drfftf drfftb", 2, "r"),
  ...inPlace("cffti cfftf cfftb, zffti zfftf zfftb, dcffti dcfftf dcfftb", 4, "c", 20),
  ["fftpack/rffti1", { args: () => ({ n: 10, wa: data(9, 10), ifac: new Int32Array(4) }), outputs: ["wa"], integers: ["n"] }],
  ...["rfftf1", "rfftb1"].map((name) => [
    `fftpack/${name}`,
    { args: () => ({ n: 10, c: data(1, 10), ch: null, wa: null, ifac: null }), input: "c", outputs: ["c"], integers: ["n"] },
  ]),
  ...inPlace("sinti sint, dsinti dsint", 2.5, "x"),
  ...inPlace("costi cost, dcosti dcost", 3, "x"),
  ...inPlace("sinqi sinqf sinqb, dsinqi dsinqf dsinqb, cosqi cosqf cosqb, dcosqi dcosqf dcosqb", 3, "x"),
  ...fftpackFamily(
    "ezffti ezfftf ezfftb, dzffti dzfftf dzfftb", 3,
    () => ({ r: data(1, 10), azero: ref(0.5), a: data(2, 5), b: data(3, 5) }),
    (name) => (name.endsWith("f") ? { input: "r", outputs: ["a", "b"] } : { outputs: ["r"] }),
  ),
]));

/** A C06P or C06R routine: the arguments before WORK, with X given by its length. */
function later(before: Record<string, unknown>, lwork = {}): Routine {
  const arrays = ["x", "y"].filter((key) => key in before);
  const filled = () => Object.fromEntries(arrays.map((key, k) => [key, data(k + 1, before[key] as number)]));
  return {
    ...MULTIPLE,
    args: () => ({ ...before, ...filled(), work: data(3, 9), ...lwork, ifail: ref(1) }),
    outputs: arrays,
    integers: Object.keys({ ...before, ...lwork }).filter((key) => !["direct", "nd", ...arrays].includes(key)),
  };
}

// prettier-ignore
Object.assign(ROUTINES, {
  c06paf: { ...later({ direct: "F", x: 12, n: 10 }), zeros: 2 },
  c06ppf: { ...later({ direct: "B", m: 3, n: 10, x: 36 }), zeros: 6 },
  c06pqf: { ...later({ direct: "F", n: 10, m: 3, x: 36 }), zeros: 6 },
  c06pcf: later({ direct: "F", x: 20, n: 10 }),
  c06prf: later({ direct: "B", m: 3, n: 10, x: 60 }),
  c06psf: later({ direct: "F", n: 10, m: 3, x: 60 }),
  c06puf: later({ direct: "B", m: 3, n: 10, x: 60 }),
  c06pxf: later({ direct: "F", n1: 3, n2: 5, n3: 2, x: 60 }),
  c06pff: later({ direct: "F", ndim: 3, l: 2, nd: [3, 5, 2], n: 30, x: 60 }, { lwork: 50 }),
  c06pjf: later({ direct: "B", ndim: 3, nd: [3, 5, 2], n: 30, x: 60 }, { lwork: 60 }),
  c06pkf: later({ job: 2, x: 20, y: 20, n: 10 }),
  c06raf: { ...later({ m: 3, n: 10, x: 36 }), zeros: 9 },
  c06rbf: { ...later({ m: 3, n: 10, x: 39 }), zeros: 6 },
  c06rcf: { ...later({ direct: "F", m: 3, n: 10, x: 36 }), zeros: 6 },
  c06rdf: { ...later({ direct: "B", m: 3, n: 10, x: 36 }), zeros: 6 },
  cftfax: { args: () => ({ n: 10, ifax: new Int32Array(13), trigs: data(1, 20) }), outputs: ["trigs"], integers: ["n"] },
  cfft99: {
    args: () => ({ a: data(1, 64), work: data(2, 9), trigs: data(3, 20), ifax: [2, 2, 5], inc: 1, jump: 11, n: 10, lot: 3, isign: -1 }),
    outputs: ["a"], integers: ["inc", "jump", "n", "lot", "isign"], work: "work",
  },
});

export const ROUTINE_NAMES = Object.keys(ROUTINES);

/** The valid arguments of a routine, with some replaced. */
export function argumentsOf(name: string, changes = {}) {
  const args = ROUTINES[name].args();
  for (const key of Object.keys(changes)) if (!(key in args)) throw new Error(`${name} has no argument ${key}`);
  return { ...args, ...changes };
}

export function call(name: string, args: object) {
  const [routine, entry = "fishpak"] = name.split("/").reverse();
  return { fishpak, fftpack, v4 }[entry][routine](...Object.values(args));
}

/** The arguments as the call leaves them. */
export function after(name: string, changes = {}) {
  const args = argumentsOf(name, changes);
  call(name, args);
  return args;
}

/** The arrays among the arguments, the work array aside. */
export const arraysOf = (name: string, args = argumentsOf(name)) =>
  Object.fromEntries(
    Object.entries(args).filter(([key, value]) => value instanceof Float64Array && key !== ROUTINES[name].work),
  );

/** What a call throws, or undefined. */
export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
