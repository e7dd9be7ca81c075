// The analysis of whole programs: binding, the forms of variables, COMMON's layout, and what is kept between calls.
import { describe, expect, it } from "vitest";
import { checkAgreement } from "../../src/translate/analysis/agreement";
import { analyse } from "../../src/translate/analysis/analyse";
import { chooseRepresentation } from "../../src/translate/backend/typescript/representation/choose";
import { structure } from "../../src/translate/flow/structure";
import { routinesOf } from "../../src/translate/ir/walk";
import { lowered } from "../support/lowered";

/** Analyses free-form source in which `;` ends a line, and chooses its representation in TypeScript. */
function analysed(source, options = {}) {
  const { program, diagnostics } = lowered(source, options);
  const routines = routinesOf(program);
  routines.forEach(structure);
  const facts = analyse(program);
  checkAgreement(facts.graph, diagnostics);
  const { layoutOf, signatureOf, buffers } = chooseRepresentation(program, facts);
  const find = (symbolsOf, path) => {
    const [unit, name] = path.split(".");
    return [...symbolsOf(routines.find(({ unitName }) => unitName === unit))].find((symbol) => symbol.name === name);
  };
  return {
    units: routines.map(({ name }) => name),
    messages: diagnostics.list.map(({ severity, message }) => `${severity}: ${message}`),
    variable(path) {
      const variable = find(({ variables }) => variables, path);
      return { ...layoutOf(variable), changed: facts.graph.slot(variable).changed, kept: facts.retained.has(variable) };
    },
    procedure(path) {
      const procedure = find((routine) => facts.graph.uses.get(routine).named, path);
      return { ...procedure, signature: signatureOf(procedure) };
    },
    layout: () => (buffers.has(program.blocks[0]) ? "buffer" : "members"),
  };
}

const formsOf = ({ signature }) => signature.parameters.map((passing) => passing.form ?? passing.is);

describe("binding", () => {
  it("takes the library's signatures from its declarations", () => {
    const { procedure, variable, messages } = analysed(
      "program p; real*8 x(8), x01aaf; call c06faf(x, 8, w, ifail); print *, x01aaf(0d0); end",
    );
    expect(messages).toEqual([]);
    expect(procedure("p.c06faf")).toMatchObject({ is: "library", module: "fishpak" });
    expect(formsOf(procedure("p.c06faf"))).toEqual(["array", "value", "array", "reference"]);
    expect(procedure("p.x01aaf").signature.returns).toEqual({ base: "real", kind: 8 });
    expect([variable("p.w").form, variable("p.ifail").form]).toEqual(["value", "reference"]);
  });

  it("infers the signature of a missing routine, and warns once", () => {
    const { procedure, messages } = analysed("program p; real a(3); call plot(a, 3); call plot(a(2), 2); end");
    expect(formsOf(procedure("p.plot"))).toEqual(["array", "value"]);
    expect(messages).toEqual([expect.stringMatching(/^warning: PLOT is neither/)]);
  });

  it.each([
    ["program p; call fft(x, 8); end", /^warning: fishpak's FFT takes 6 arguments/],
    ["program p; call s(1); end; subroutine s(i, j); end", /^warning: S, at t.f90:4, takes 2 arguments/],
    ["subroutine s; end; subroutine s; end", /^error: S is also defined/],
    ["program p; x = s(1); end; subroutine s(i); end", /^warning: S is a subroutine/],
    [
      "program p; call s(1); end; subroutine s(f); call f; end",
      /^warning: Argument 1 of S is data, but its dummy is a subprogram/,
    ],
  ])("objects to %s", (source, message) => {
    expect(analysed(source).messages).toEqual([expect.stringMatching(message)]);
  });

  it("follows a subprogram through a unit that only passes it on", () => {
    const { procedure, variable, messages } =
      analysed(`program p; external f; call s(f); end; subroutine s(h); call t(h); end
      subroutine t(h); call h(z); print *, z; end; subroutine f(x); x = 1; end`);
    expect(messages).toEqual([]);
    expect(formsOf(procedure("p.s"))).toEqual(["procedure"]);
    expect(variable("t.z")).toMatchObject({ form: "reference", kept: false });
  });

  it("replaces a unit, and drops what served only that", () => {
    const source = `program p; real w(40); call rffti(8, w); call both; end
      subroutine rffti(n, w); real w(*); call inner; call both; end
      subroutine inner; call both; end; subroutine both; end`;
    expect(analysed(source).procedure("p.rffti").is).toBe("routine");
    const { units, procedure } = analysed(source, { library: ["RFFTI"] });
    expect(units).toEqual(["p", "both"]);
    expect(procedure("p.rffti").module).toBe("fishpak/fftpack");
  });
});

describe("forms", () => {
  const inner = "subroutine t(y); y = 1; end";
  it.each([
    ["a dummy that is only read", "call s(a); end; subroutine s(x); print *, x; end", "value", "value"],
    ["a change two calls down", `call s(a); end; subroutine s(x); call t(x); end; ${inner}`, "reference", "reference"],
    ["a copy in parentheses", `call s(a); end; subroutine s(x); call t((x)); end; ${inner}`, "value", "value"],
    ["one actual twice", "call s(a, a); end; subroutine s(x, y); y = 1; print *, x; end", "reference", "reference"],
    [
      "COMMON that a callee changes",
      "common a; call s(a); end; subroutine s(x); call t; print *, x; end; subroutine t; common b; b = 1; end",
      "value",
      "reference",
    ],
    [
      "COMMON whose neighbour changes",
      "common a, b; call s(a); end; subroutine s(x); common c, d; d = x; end",
      "value",
      "value",
    ],
    [
      "a scalar as an array",
      "call s(a); end; subroutine s(x); call t(x); end; subroutine t(y); real y(1); y(1) = 0; end",
      "array",
      "array",
    ],
    ["another type", "call s(a); end; subroutine s(x); integer x; print *, x; end", "array", "array"],
    [
      "strings cut otherwise",
      "character*4 a(3); call s(a); end; subroutine s(x); character*3 x(4); print *, x; end",
      "bytes",
      "bytes",
    ],
    [
      "strings of any length",
      "character*4 a(3); call s(a); end; subroutine s(x); character*(*) x(3); print *, x; end",
      "array",
      "array",
    ],
    ["a dummy that is never used", "call s(a); end; subroutine s(x); real x(9); end", "value", "array"],
  ])("%s", (_, source, actual, dummy) => {
    const { variable } = analysed(`program p; ${source}`);
    expect([variable("p.a").form, variable("s.x").form]).toEqual([actual, dummy]);
  });

  it("carries an offset down, and not up", () => {
    const { variable } = analysed(`program p; real a(9); call r(a); end; subroutine r(w); real w(9); call s(w(2)); end
      subroutine s(x); real x(*); call t(x); end; subroutine t(y); real y(*); y(1) = 0; end`);
    expect(["r.w", "s.x", "t.y"].map((path) => variable(path).offset)).toEqual([false, true, true]);
  });

  it("gives the same forms to procedures that reach one dummy", () => {
    const { variable, procedure } = analysed(`program p; external f, g; call s(f); call s(g); end
      subroutine s(h); external h; call t(h); end; subroutine t(h); call h(z); end
      subroutine f(x); x = 1; end; subroutine g(x); print *, x; end`);
    expect(["g.x", "t.z"].map((path) => variable(path).form)).toEqual(["reference", "reference"]);
    expect(formsOf(procedure("s.h"))).toEqual(["reference"]);
  });
});

describe("COMMON", () => {
  const zero = "subroutine s(x, n); real x(*); do i = 1, n; x(i) = 0; end do; end";
  it.each([
    ["members", "end; subroutine s; common x(2, 2); end"],
    ["members", "do i = 1, 4; a(i) = 0; end do; end"],
    ["members", `call s(a, 4); end; ${zero}`],
    ["buffer", `call s(a, 5); end; ${zero}`],
    ["buffer", `n = 4; call s(a(2), n); end; ${zero}`],
    ["buffer", `call s(b, 1); end; ${zero}`],
    ["buffer", "do i = 1, 5; a(i) = 0; end do; end"],
    ["buffer", "read *, (a(i), i = 1, 5); end"],
    ["buffer", "equivalence (b, c); end"],
    ["buffer", "end; subroutine s; common x(4), k; end"],
    ["buffer", "end; subroutine s; common x(5); end"],
  ])("is %s with %s", (layout, source) => {
    expect(analysed(`program p; common a(4), b; ${source}`).layout()).toBe(layout);
  });
});

describe("a local", () => {
  it.each([
    [false, "x = 1; print *, x"],
    [false, "data x /1./; print *, x"],
    [true, "data x /1./; x = x + 1"],
    [true, "if (n > 0) x = 1; print *, x"],
    [false, "if (n > 0) then; x = 1; else; x = 2; end if; print *, x"],
    [true, "do i = 1, n; x = 1; end do; print *, x"],
    [true, "if (n > 0) go to 2; x = 1; 1 print *, x; return; 2 go to 1"],
    [false, "go to 2; 1 print *, x; return; 2 x = 1; go to 1"],
    [true, "x = 1; entry e; print *, x"],
    [true, "f(y) = x + y; print *, f(1.); x = 1"],
    [false, "call t(x); print *, x; end; subroutine t(y); y = 1"],
    [true, "call t(x, n); print *, x; end; subroutine t(y, n); if (n > 0) y = 1"],
    [true, "call t(x); end; subroutine t(y); y = y + 1"],
    [true, "character*2 x; x(n:n) = 'a'; print *, x"],
    [true, "real x(2); x(1) = 0"],
    [false, "real x(n); x(1) = 0"],
  ])("is kept (%s) in %s", (kept, source) => {
    expect(analysed(`subroutine s(n); ${source}; end`).variable("s.x").kept).toBe(kept);
  });
});
