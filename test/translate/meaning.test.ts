// Expressions and executable statements: their types, the values of constants, and what is refused.

import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/translate/diagnostics";
import { decimalValue, fractionOf, rounded } from "../../src/translate/values/exact";
import { meaningOf } from "../../src/translate/meaning/program";
import { valueOf } from "../../src/translate/meaning/fold";
import { typeName } from "../../src/translate/meaning/types";
import { eachExpression } from "../../src/translate/meaning/walk";
import { parseFile } from "../../src/translate/syntax/file";
import { seeded } from "../support/random";

/** Reads one unit in free form, with `; ` between its lines. */
function read(source, options = {}, defined = []) {
  const diagnostics = new Diagnostics();
  const content = `${source.split("; ").join("\n")}\nend\n`;
  const syntax = parseFile({ name: "unit.f90", content }, options, diagnostics);
  const { body } = meaningOf([syntax], options, diagnostics, new Set(defined))[0].units[0];
  return { body, messages: diagnostics.list.map(({ message }) => message) };
}

function bodyOf(source, options = {}) {
  const { body, messages } = read(source, options);
  expect(messages).toEqual([]);
  return body;
}

const DECLARATIONS = "real*8 d; complex z; integer*2 h; integer*8 k; logical l; character*6 s; real a(3,3)";
const expression = (text, options = {}) => bodyOf(`${DECLARATIONS}; print *, ${text}`, options)[0].items[0];

/** A short notation for expressions, and for the shape of control flow. */
function shown(x) {
  if (Array.isArray(x)) return x.map(shown).join(" ");
  if (x.is === "constant") return String(x.value);
  if (x.is === "designator") return x.variable.name;
  if (x.is === "binary") return `${shown(x.left)}${x.operator}${shown(x.right)}`;
  if (x.is === "convert") return `${typeName(x.type)}(${shown(x.operand)})`;
  if (x.is === "intrinsic") return `${x.name}(${shown(x.args)})`;
  if (x.is === "assignment") return `${shown(x.target)}=${shown(x.value)}`;
  if (x.is === "label") return `${x.label}:`;
  if (x.is === "goto") return `→${x.label}`;
  if (x.is === "do" || x.is === "while") return `${x.is}{${shown(x.body)}}`;
  if (x.is === "if")
    return x.branches.map((b) => `${b.condition ? shown(b.condition) : "else"}{${shown(b.body)}}`).join("");
  if (x.is !== "select") return x.is;
  const cases = x.cases.map((c) => `${c.ranges ? shown(c.ranges.map((r) => r.lower)) : "default"}{${shown(c.body)}}`);
  return `${shown(x.value)}?${cases.join("")}`;
}

describe("constants", () => {
  // The values are what gfortran prints for DBLE of each.
  test.each([
    ["0.1", 0.10000000149011612],
    ["1.00000005960464478", 1.0000001192092896],
    ["16777217", 16777217],
    ["10.0**(-6)", 9.999999974752427e-7],
    ["1.1**17", 5.054471969604492],
    ["1.1d0**(-33)", 0.043056764313424443],
    ["2.0**(-149)", 1.401298464324817e-45],
    ["10.0**0.3", 1.9952623844146729],
    ["4*atan(1.0)", 3.1415927410125732],
    ["4*atan(1d0)", 3.141592653589793],
    ["exp(1d0)+log(3.0)", 3.8168941369612424],
    ["sqrt(2.0)*3", 4.242640495300293],
    ["1/3+1.0/3", 0.3333333432674408],
    ["0.1+0.1d0", 0.20000000149011612],
    ["-7/2", -3],
    ["2**(-1)", 0],
    ["(-1)**(-3)", -1],
    ["3_8**39/3_8**37", 9],
    ["mod(-7,2)", -1],
    ["modulo(-7,2)", 1],
    ["modulo(-7.5,2.0)", 0.5],
    ["nint(-2.5)", -3],
    ["anint(0.49999997)", 0],
    ["sign(3,-1)", -3],
    ["dim(2.5,4.0)", 0],
    ["amax0(3,4)/8", 0.5],
    ["max1(2.7,1.2)", 2],
    ["dprod(0.1,0.1)", 0.010000000298023226],
    ["floor(-0.5)+10*ceiling(0.5)", 9],
    ["real((1.1,2.3)*(0.7,-0.9))", 2.8399999141693115],
    ["aimag((1.1,2.3)/(0.7,-0.9))", 2],
    ["real((1.1,2.3)**(-5))", 0.007335503585636616],
    ["abs((1.1d0,2.3))", 2.5495097137792806],
    ["aimag(cmplx(0.1d0,0.1d0))", 0.10000000149011612],
    ["ishft(-1,-28)", 15],
    ["ishft(1,31)", -2147483648],
    ["ibits(-1,3,5)", 31],
    ["shifta(-64,3)", -8],
    ["ieor(not(5),int(z'ff'))", -251],
    ["real(z'3fc00000')", 1.5],
    ["huge(1)", 2147483647],
    ["huge(1_2)", 32767],
    ["huge(1.0)", 3.4028234663852886e38],
    ["tiny(1d0)", 2.2250738585072014e-308],
    ["epsilon(1.0)", 1.1920928955078125e-7],
    ["selected_real_kind(7)", 8],
    ["selected_real_kind(r=30)", 4],
    ["selected_int_kind(10)", 8],
    ["kind(1d0*(1.0,0.0))", 8],
    ["len('ab'//'cde')", 5],
    ["len(trim('ab  '))", 2],
    ["index('banana','an',back=.true.)", 4],
    ["ichar('A')+len_trim(adjustl('  a '))", 66],
    ["merge(1,2,'a'=='a  ')", 1],
    ["gamma(4.5d0)", 11.631728396567448],
  ])("%s has gfortran's bits", (text, value) => {
    expect(valueOf(expression(`dble(${text})`))).toBe(value);
  });

  test.each(["1/0", "x+1", "rand(0)", "sqrt(-1.0)", "huge(1.0)*2", "2**1000000000"])("%s has no value", (text) => {
    expect(valueOf(expression(text))).toBeUndefined();
  });

  test("exact fractions round as the machine does", () => {
    const random = seeded(1);
    for (let trial = 0; trial < 500; trial++) {
      const [x, y] = [random.real() * 2 ** random.integer(-1060, 1000), random.real(0.001, 1000)];
      const [[a, b], [c, d]] = [fractionOf(x), fractionOf(y)];
      expect(rounded([a * d, b * c], 8)).toBe(x / y);
      const single = random.real(0, 1) * 2 ** random.integer(-149, 127);
      expect(rounded(fractionOf(single), 4)).toBe(Math.fround(single));
      expect(decimalValue(Math.fround(single).toExponential(8), 4)).toBe(Math.fround(single));
    }
  });

  test("Hollerith data fills a number's bytes, padded with blanks", () => {
    expect(bodyOf("i = 2hAB")[0].value.value).toBe(0x20204241);
    expect(bodyOf("integer*8 k; k = 'A'")[0].value.value).toBe(0x2020202020202041n);
  });
});

describe("types", () => {
  test.each([
    ["i*x", "REAL*4", "REAL*4(i)*x"],
    ["d*z", "COMPLEX*16", "COMPLEX*16(d)*COMPLEX*16(z)"],
    ["k+x", "REAL*4", "REAL*4(k)+x"],
    ["h+h", "INTEGER*2", "h+h"],
    ["x**i", "REAL*4", "x**i"],
    ["i**x", "REAL*4", "REAL*4(i)**x"],
    ["x<d", "LOGICAL*4", "REAL*8(x)<d"],
    ["cabs(z)", "REAL*4", "abs(z)"],
    ["amax0(i,j)", "REAL*4", "REAL*4(max(i j))"],
    ["max(x,d,y)", "REAL*8", "max(REAL*8(x) d REAL*8(y))"],
    ["dcmplx(i,x)", "COMPLEX*16", "cmplx(REAL*8(i) REAL*8(x))"],
    ["nint(d,kind=8)", "INTEGER*8", "nint(d)"],
  ])("%s is %s", (text, type, meaning) => {
    const e = expression(text);
    expect([typeName(e.type), shown(e)]).toEqual([type, meaning]);
  });

  test("promotion reaches literals and specific names, but not RAND", () => {
    expect(expression("0.1", { real: 8 }).value).toBe(0.1);
    const kinds = ["float(i)", "alog(x)", "sngl(d)", "rand()"].map((text) => expression(text, { real: 8 }).type.kind);
    expect(kinds).toEqual([8, 8, 8, 4]);
  });

  test("a length is known only where the bounds are", () => {
    const lengths = ["s(2:4)", "s(3:)", "s(5:2)", "s(i:j)", "s//'ab'", "trim(s)"].map((t) => expression(t).type.length);
    expect(lengths).toEqual([3, 4, 0, undefined, 8, undefined]);
  });

  test("a specific intrinsic is an argument, and can still be called", () => {
    const [call, assignment] = bodyOf("real*8 d; intrinsic dsqrt; call f(dsqrt); d = dsqrt(d)");
    const { formals, body } = call.args[0].external.intrinsic;
    expect([typeName(formals[0].type), shown(body), shown(assignment)]).toEqual(["REAL*8", "sqrt(x)", "d=sqrt(d)"]);
  });

  test("only EXTERNAL lets a routine of the sources replace an intrinsic", () => {
    expect(read("y = gamma(x)", {}, ["gamma"]).messages).toEqual([expect.stringContaining("declare it EXTERNAL")]);
    expect(bodyOf("external gamma; y = gamma(x)")[0].value.is).toBe("function-call");
  });

  test("an argument given by keyword keeps its place", () => {
    const [{ args }] = bodyOf("call system_clock(count_rate=n)");
    expect([Object.keys(args), shown(Object.values(args))]).toEqual([["count_rate"], "n"]);
  });
});

describe("control flow", () => {
  const LABELS = "; 1 continue; 2 continue; 3 continue";
  test.each([
    [`if (i) 1,2,3${LABELS}`, "i<0{→1}i==0{→2}else{→3} 1: 2: 3:"],
    [`if (i-j) 1,2,3${LABELS}`, "tested=i-j tested<0{→1}tested==0{→2}else{→3} 1: 2: 3:"],
    [`if (i-j) 1,1,3${LABELS}`, "i-j<=0{→1}else{→3} 1: 3:"],
    [`if (i) 1,2,1${LABELS}`, "i/=0{→1}else{→2} 1: 2:"],
    [`if (i) 1,2,2${LABELS}`, "i<0{→1}else{→2} 1: 2:"],
    [`goto (3,1,3), i${LABELS}`, "i?1 3{→3}2{→1} 1: 3:"],
    [`assign 2 to i; goto i${LABELS}`, "i=2 i?2{→2}default{fault} 2:"],
    [`call f(*3,x,*1)${LABELS}`, "call taken?1{→3}2{→1} 1: 3:"],
    [`read (5,*,end=1,err=2) x${LABELS}`, "read status==-1{→1} status>0{→2} 1: 2:"],
    ["o: do i=1,2; do; cycle o; exit; end do; end do o", "do{while{→cycle_1 →exit_2} exit_2: cycle_1:}"],
    ["subroutine f; return; entry g; return", "return entry_g: return"],
  ])("%s", (source, flow) => {
    expect(shown(bodyOf(source))).toBe(flow);
  });

  test("END= alone leaves errors fatal, and IOSTAT= handles everything", () => {
    expect(bodyOf("read (5,*,end=1) x; 1 stop")[0].handles).toEqual({ end: true, error: false });
    expect(bodyOf("read (5,*,iostat=i) x")[0].handles).toEqual({ end: true, error: true });
  });
});

describe("refusals", () => {
  test.each([
    ["goto 7", "has the label 7"],
    ["goto 7; 7 format(i3)", "No executable statement"],
    ["7 continue; 7 continue", "label 7"],
    ["write (6,7) x", "No FORMAT"],
    ["x = a(1)", "takes 2 subscripts, not 1"],
    ["x = a + 1", "a scalar is needed"],
    ["x = sin(a)", "a scalar is needed"],
    ["x = 1; b(1) = 2", "B is not an array"],
    ["x = l", "LOGICAL*4 cannot become REAL*4"],
    ["x = s + 1", "cannot join CHARACTER and INTEGER*4"],
    ["if (i) x = 1", "must be LOGICAL"],
    ["l = z < z", "cannot join"],
    ["x = sqrt(i)", "does not take INTEGER*4"],
    ["d = dsqrt(x)", "generic name SQRT"],
    ["x = mod(x,i)", "of one type"],
    ["x = atan2(x)", "needs its argument X"],
    ["s = s(0:2)", "outside"],
    ["i = 2147483648", "too large"],
    ["x = 1e39", "too large"],
    ["parameter (n=1); n = 2", "PARAMETER"],
    ["do i=1,2; i = 3; end do", "cannot be changed"],
    ["do i=1,2,0; end do", "cannot be zero"],
    ["exit", "not inside a DO"],
    ["select case (i); case (1:3); case (3); end select", "overlap"],
    ["open (1,colour='red')", "COLOUR= is not supported"],
    ["read (5,*) x+1", "A variable is needed"],
    ["x = 1; integer y", "cannot follow"],
  ])("%s", (source, reason) => {
    expect(read(`${DECLARATIONS}; ${source}`).messages).toEqual([expect.stringContaining(reason)]);
  });

  test("a fault in a construct's first line does not hide those inside it", () => {
    expect(read("if (i) then; goto 1; do j=1,.true.; goto 2; end do; end if").messages).toHaveLength(4);
  });
});

test("a whole array has the rank of its declaration, and every other expression has rank 0", () => {
  expect(expression("a").rank).toBe(2);
  const ranks = new Set();
  for (const text of ["-a(1, 2) * (d + 1)", "s(1:2) // 'x'", ".not. l", "max(h, k) + f(z)", "(1, 2)", "kind(a)"])
    eachExpression(expression(text), ({ rank }) => ranks.add(rank));
  expect([...ranks]).toEqual([0]);
});
