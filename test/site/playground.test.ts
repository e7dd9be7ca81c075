// The playground without a browser: its worker's tasks, its links, and its reading of fixed form.
import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { statementStarts } from "../../site/src/playground/cards";
import { LINK_LIMIT, pack, unpack } from "../../site/src/playground/link";
import { programOf } from "../../site/src/playground/program";
import { Reel } from "../../site/src/playground/reel";
import { LIMITS } from "../../site/src/playground/worker/host";
import { MOST } from "../../site/src/playground/worker/recorder";
import { SOLVERS } from "../../site/src/playground/worker/solvers";
import { perform } from "../../site/src/playground/worker/tasks";
import { ROUTINES } from "../../src/translate/library/routines.generated";

/** Statements in free form. */
function run(statements, options = {}, task = "run") {
  const program = { ...programOf({ source: `${statements.join("\n")}\nend\n`, deck: "" }), form: "free", ...options };
  const all = [];
  perform({ task, name: "test", program }, (message) => all.push(message));
  const of = (kind) => all.filter(({ is }) => is === kind);
  const reels = new Map();
  for (const { solver, line, frame, stride } of of("frame"))
    reels
      .set(line, reels.get(line) ?? new Reel(solver, line))
      .get(line)
      .add(frame, stride);
  return {
    last: all.at(-1),
    listing: of("output").reduce((text, part) => text + part.text, ""),
    problems: of("problem").map(({ problem }) => problem),
    files: of("files").at(-1)?.files,
    sent: of("frame").length,
    reels: [...reels.values()],
  };
}

const RECTANGLE = "call pwscrt(0, 0., 2., m, 1, b, b, 0., 1., n, 1, b, b, e, f, 12, p, ierror, b)";
const rectangle = (sizes, ...rest) => ["dimension f(12,9), b(1)", sizes, ...rest];

describe("the fields of a call", () => {
  const near = (values) => values.map((value) => expect.closeTo(value, 4));
  const table = (counts, at) => {
    const [l, m, n = 1] = counts;
    return Array.from({ length: l * m * n }, (_, k) => at(k % l, Math.floor(k / l) % m, Math.floor(k / l / m)));
  };

  test.each([{ real: 4 }, { real: 8 }, { checked: true }])("leave out the padding of IDIMF, with %o", (options) => {
    // u = x + 3y is harmonic, and five points hold it exactly.
    const edges = "if (mod(i,m)*mod(j,n) == 0) f(i+1,j+1) = 2.*i/m + 3.*j/n";
    const lines = rectangle(
      "m = 8; n = 4",
      "do j = 0, n; f(10,j+1) = 99; do i = 0, m",
      edges,
      "end do; end do",
      RECTANGLE,
    );
    const [{ last, line }] = run(lines, options).reels;
    expect([line, last.counts]).toEqual([6, [9, 5]]);
    expect([...last.solution]).toEqual(near(table([9, 5], (i, j) => i / 4 + 0.75 * j)));
    expect([...last.given]).toEqual(table([9, 5], (i, j) => ((i % 8) * (j % 4) ? 0 : i / 4 + 0.75 * j)));
    expect(last.axes[0]).toEqual({ label: "x", from: 0, to: 2, sides: ["value", "value"] });
  });

  test("leave out the padding of a box in both directions", () => {
    const [{ last }] = run([
      "real*8 f(9,11,8), b(1), w(999), p",
      "do k = 0, 7; do j = 0, 6; do i = 0, 5",
      "if (mod(i,5)*mod(j,6)*mod(k,7) == 0) f(i+1,j+1,k+1) = i + 10*j + 100*k",
      "end do; end do; end do",
      "call d03faf(0d0,1d0,5,1,b,b, 0d0,2d0,6,1,b,b, 0d0,3d0,7,1,b,b, 0d0,9,11,f,p,w,999,ifail)",
    ]).reels;
    expect([...last.solution]).toEqual(near(table([6, 7, 8], (i, j, k) => i + 10 * j + 100 * k)));
    expect(last.axes.map(({ to }) => to)).toEqual([1, 2, 3]);
  });

  const ARGUMENTS = {
    intl: 0,
    iflg: 1,
    iorder: 2,
    l: 6,
    m: 7,
    n: 8,
    idimf: 12,
    idimy: 12,
    idmn: 12,
    ldimf: 12,
    mdimf: 12,
  };
  test.each([...SOLVERS.keys()])("are found for %s", (name) => {
    const { parameters } = ROUTINES[name];
    const actuals = parameters.map(([own, kind]) => {
      if (typeof kind === "object") return "cof";
      if (own in ARGUMENTS) return ARGUMENTS[own];
      if (/^(f|y|grhs)$/.test(own)) return "f";
      if (own === "usol") return "u";
      if (kind === "output") return own;
      if (own === "w") return "w";
      if (kind !== "number") return /^b[mn]?$/.test(own) ? "two" : /^[ac]$/.test(own) ? "zero" : "one";
      if (/cnd$|perod$|^[mn]p$/.test(own)) return 1;
      return own === "lwrk" ? 999 : /^([bd]|.f|c\d)$/.test(own) ? "2." : /^([ac]|.s)$/.test(own) ? "1." : "0.";
    });
    if (name === "pois") actuals[2] = 9;
    const { reels, problems } = run([
      "dimension f(1728), u(1728), one(999), two(999), zero(9), w(1); external cof",
      "data f /1728*1./, one /999*1./, two /999*-2./, w /1e5/",
      `call ${name}(${actuals.join(", &\n")})`,
      "end\nsubroutine cof(x, a, b, c); a = 1; b = 0; c = 0",
    ]);
    expect(problems).toEqual([]);
    const { counts, given, solution, axes } = reels[0].last;
    const extra = /^(pws|hw|sep|d03)/.test(name) ? 1 : 0;
    const sizes = parameters.some(([own]) => own === "l") ? [6, 7, 8] : [7, name === "pois" ? 9 : 8];
    expect(counts).toEqual(sizes.map((size) => size + extra));
    expect([given.every((value) => value === 1), solution.some((value) => value !== 1)]).toEqual([true, true]);
    const ends = name.startsWith("hst") ? [1 + 1 / 16, 2 - 1 / 16] : extra ? [1, 2] : [1, sizes.at(-1)];
    expect([axes.at(-1).from, axes.at(-1).to]).toEqual(ends);
  });

  test("are not drawn if the solver refused, and the code is a warning at its line", () => {
    const { reels, problems } = run(rectangle("m = 8; n = 7; f(2,2) = 1", RECTANGLE));
    expect(reels).toEqual([]);
    expect(problems).toMatchObject([{ line: 3, message: "PWSCRT returned IERROR = 4.", reference: "pwscrt" }]);
  });

  test("keep their code if it comes with a solution, and NaN draws a warning", () => {
    expect(run(rectangle("m = 8; n = 4; f(2,2) = 1; e = 1", RECTANGLE)).reels[0].last.code).toBe(6);
    expect(run(rectangle("m = 8; n = 4; f(2,2) = e/e", RECTANGLE)).problems[0].message).toMatch(/NaN/);
  });

  test("are thinned evenly in a long run, apart for each statement, and the last is kept", () => {
    const loop = ["do k = 1, 5000", "f(2,2) = k", RECTANGLE, "f(2,2) = -k", RECTANGLE, "end do"];
    const { reels, sent } = run(rectangle("m = 4; n = 4", ...loop));
    expect(reels.map(({ line, last }) => [line, last.given[6]])).toEqual([
      [5, 5000],
      [7, -5000],
    ]);
    const { frames, stride } = reels[0];
    expect([frames.length <= MOST.frames + 1, frames.length > MOST.frames / 2, sent < 5000]).toEqual([
      true,
      true,
      true,
    ]);
    frames.slice(0, -1).forEach(({ call, given }, k) => expect([call, given[6]]).toEqual([1 + k * stride, call]));
  });

  test("take bounded memory when they are large", () => {
    const call = RECTANGLE.replace("12", "301");
    const [{ frames }] = run(["dimension f(301,301), b(1)", "m = 300; n = 300", "do k = 1, 30", call, "end do"]).reels;
    expect(frames.at(-1).call).toBe(30);
    expect(2 * 301 ** 2 * (frames.length - 1)).toBeLessThanOrEqual(MOST.values);
  });
});

describe("a run", () => {
  test.each([
    ["lines", "print *, 1"],
    ["lines", "write (0, *, iostat=i) 1"],
    ["characters", "print '(5000x, a)', 'x'"],
    ["bytes", "write (7) (0d0, i = 1, 9999)"],
    ["bytes", "open (8, status='scratch', access='direct', recl=8); write (8, rec=200000000) 0d0; flush (8)"],
    ["files", "k = k + 1; write (10 + k, *) k"],
  ])("ends at its limit of %s: %s", (what, statement) => {
    const { problems, last, listing } = run(["do", statement, "end do"]);
    expect(last.ending).toBe("failed");
    expect(problems).toMatchObject([{ line: 2, message: expect.stringMatching(`at most [\\d,]+ ${what}`) }]);
    expect(listing.length).toBeLessThanOrEqual(LIMITS.characters);
  });

  test("can read back what it wrote", () => {
    const { listing, files } = run(["write (7, '(i3)') 42", "rewind 7", "read (7, *) k", "print '(i2)', k + 1"]);
    expect([listing, files[0].name, Buffer.from(files[0].bytes).toString()]).toEqual(["43\n", "fort.7", " 42\n"]);
  });

  test("names the calls that led to a failure", () => {
    const { problems } = run(["k = 1", "call s", "end", "subroutine s", "read *, k"]);
    expect(problems).toMatchObject([{ severity: "error", line: 5, callers: [2] }]);
  });

  const ESCAPES = ['"', "'", "`", "\\", '\\"', "*/", "${", "\u2028", "\u2029", "\v", "</script>"];
  test.each(ESCAPES)("treats %j in a comment, a string, a format or a file's name as text", (escape) => {
    const text = `${escape}+(globalThis.escaped=1)+${escape};globalThis.escaped=1;//`;
    const quoted = `'${text.replaceAll("'", "''")}'`;
    const { listing, files, last } = run([
      `!${text}`,
      `print '(a)', ${quoted} !${text}`,
      "print 10",
      `10 format (${quoted})`,
      `open (7, file=${quoted})`,
      `stop ${quoted}`,
    ]);
    expect([globalThis.escaped, last.ending]).toEqual([undefined, { status: 0 }]);
    expect([listing, files[0].name]).toEqual([`${text}\n${text}\nSTOP ${text}\n`, text]);
  });

  test("treats JavaScript's names as Fortran's", () => {
    const names = "modules globalThis self postMessage eval constructor this arguments".split(" ");
    const sum = `print '(f4.0)', ${names.map((name) => `real(${name})`).join(" + &\n")}`;
    expect(run([...names.map((name) => `${name} = 1`), sum]).listing).toBe("  8.\n");
    for (const name of ["eval", "fetch", "postMessage", "importScripts"])
      expect(run([`call ${name}('globalThis.escaped=1')`]).last.ending).toBe("failed");
    expect(globalThis.escaped).toBeUndefined();
  });
});

test("an array's TypeScript comes from its declaration", () => {
  const { text, origins } = run(["program p", "dimension a(3)", "a(1) = 2"], {}, "translate").last.port;
  const originOf = (part) => origins[text.split("\n").findIndex((line) => line.includes(part))];
  expect(["function p", "new Float32Array", "a[0] = 2"].map(originOf)).toEqual([1, 2, 3]);
});

test("continuation lines belong to their statement, across comments and in tab format", () => {
  const fixed = ["C     A", "      X = 1", "*", "     !  + 2", "  ! B", "10\tY = 1", "\t1 + 2", "     0Z = 3"];
  expect(statementStarts(fixed, "fixed")).toEqual([0, 2, 0, 2, 0, 6, 6, 8]);
  expect(statementStarts(["call s(1, & ! a", "! b", "  2)", "c = 1"], "free")).toEqual([1, 0, 1, 4]);
});

describe("a link", () => {
  const gyre = programOf({ source: readFileSync("examples/gyre/gyre.f", "utf8"), deck: "θ = 1\n" });
  const packed = (text) => deflateSync(text).toString("base64url");

  test("is zlib's deflate of JSON, both ways", async () => {
    expect(JSON.parse(inflateSync(Buffer.from(await pack(gyre), "base64url")).toString())).toEqual(gyre);
    expect(await unpack(packed(JSON.stringify({ ...gyre, deck: "\uFEFFθ = 1\r\n" })))).toEqual(gyre);
  });

  test("is refused if it is cut, changed or of the wrong shape", async () => {
    const good = await pack(gyre);
    const changed = good.slice(0, 500) + (good[500] === "A" ? "B" : "A") + good.slice(501);
    const shapes = [null, [], { ...gyre, real: 16 }, { ...gyre, form: "constructor" }, { ...gyre, source: 1 }];
    for (const bad of ["", "%", good.slice(0, -4), changed, ...shapes.map((shape) => packed(JSON.stringify(shape)))])
      await expect(unpack(bad)).rejects.toThrow(/damaged/);
  });

  test("is bounded when it is made and when it is opened", async () => {
    const large = { ...gyre, deck: " ".repeat(LINK_LIMIT) };
    await expect(pack(large)).rejects.toThrow(/at most/);
    await expect(unpack(packed(JSON.stringify(large)))).rejects.toThrow(/at most/);
  });
});

test.each([
  [
    "      INCLUDE 'x.inc'",
    "The INCLUDE file 'x.inc' was not found. This page has one source file, so paste its lines here.",
  ],
  [`${"      X = (1".padEnd(72)}+ 2)`, "is ignored. If it is code, choose “132 columns”."],
  [`${"      X = (1".padEnd(140)}+ 2)`, "is ignored. If it is code, continue it on the next line."],
])("the page gives its own advice in place of the command line's, for %s", (line, ending) => {
  const { problems } = run([], { form: "fixed", source: `${line}\n      END\n` });
  expect(problems.map(({ message }) => message.slice(-ending.length))).toEqual([ending]);
});
