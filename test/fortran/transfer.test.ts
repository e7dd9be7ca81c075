// The expected text is what gfortran 12 prints for the same statements.
import {
  IoError,
  assignedFormat,
  format,
  formatIn,
  integer,
  memoryHost,
  open,
  read,
  real4,
  rewind,
  runProgram,
  unformattedReader,
  write,
  writeString,
  writing,
} from "fishpak/fortran";
import { describe, expect, test } from "vitest";
import { seeded } from "../support/random.js";

function run(main, options = {}) {
  const host = memoryHost(options);
  runProgram(main, host);
  return host;
}

const IOSTAT = { end: true, err: true };

describe("WRITE", () => {
  test("$ and ADVANCE='NO' keep the line open", () => {
    const { output } = run(() => {
      write(6, "(A,2X,$)", "a");
      write(6, "(A,T5,A)", "b", "c");
      writing(6, "(A,2X)", { advance: "NO" }).character("a").end();
      write(6, "(I2,$)", 1, 2);
      write(6, "(A)", "b");
    });
    expect(output).toBe("ab   c\na   1 2b\n");
  });

  test("list-directed complex items", () => {
    const { output } = run(() => writing(6, "*").complex4({ re: 1, im: -2e12 }).complex({ re: 1e-30, im: 2 }).end());
    expect(output).toBe("       (1.00000000,-1.999999992E+12)         (1.00000000000000008E-030,2.0000000000000000)\n");
  });

  test("an item of the wrong type is an error", () => {
    expect(() => writeString(9, "(F5.1)", integer(1))).toThrow(/item 1 is an INTEGER/);
    expect(() => writeString(9, "(I5)", real4(1))).toThrow(IoError);
    expect(writing({ length: 9 }, "(I5", IOSTAT).integer(1).end()).toBe(5006);
  });

  test("an internal file is padded, and cannot be overrun", () => {
    expect(writeString(5, "(I2)", 7)).toBe(" 7   ");
    expect(writing({ length: 2 }, "(A)", IOSTAT).character("abc").end()).toBe(-2);
    expect(writing({ length: 2, count: 2 }, "(I1)", IOSTAT).put(1, 2, 3).end()).toBe(-1);
  });

  test("rounding agrees with the engine's exact digits, and a tie goes to even", () => {
    const random = seeded(15);
    for (let trial = 0; trial < 3000; trial++) {
      const [value, digits] = [
        random.real(1, 10) * 10 ** (random.integer(-9, 9) * (trial % 2 ? 1 : 10)),
        random.integer(1, 19),
      ];
      const [mantissa, power] = value.toExponential(digits).split("e");
      const exact = value.toExponential(100).split("e")[0];
      if (!/^50*$/.test(exact.slice(digits + 2)))
        expect(format(`(ES40.${digits})`, value).trim()).toBe(
          `${mantissa}E${power[0]}${power.slice(1).padStart(2, "0")}`,
        );
    }
    expect(format("(2F6.3,F5.2,ES9.1)", 0.0625, 0.1875, 1.005, 1250)).toBe(" 0.062 0.188 1.00  1.2E+03");
    expect(format("(2ES24.16)", 1e23, 1e-5)).toBe("  9.9999999999999992E+22  1.0000000000000001E-05");
  });
});

describe("READ", () => {
  test("null values and a slash keep the old values", () => {
    const input = read(["2*3,, (1,", "2) 'it''s' T /"], "*");
    const values = [input.integer(), input.real(), input.real4(9), input.complex(), input.character("      ")];
    expect([...values, input.logical(), input.integer8(5n), input.end()]).toEqual([
      3,
      3,
      9,
      { re: 1, im: 2 },
      "it's  ",
      true,
      5n,
      0,
    ]);
  });

  test("A takes the last characters of a wide field, and as many as the item has when it has no width", () => {
    const input = read("abcdefghij", "(A4,A,A1)");
    expect([input.character("  "), input.character("   "), input.character("   ")]).toEqual(["cd", "efg", "h  "]);
  });

  test("Hollerith data goes through numbers, and can be a format", () => {
    const words = new Float32Array(2);
    read("(I3,A2) ", "(2A4)").array(words);
    expect(read("abcd", "(A4)").integer()).toBe(0x64636261);
    expect(writeString(5, formatIn(words), 12, integer(0x64636261))).toBe(" 12ab");
    expect(() => assignedFormat(20, { 10: "(I1)" })).toThrow(/20/);
  });

  test("a real field with no digits before its exponent is zero, and H cannot be read into", () => {
    const input = read("+ .  E00  -.E1", "(F8.2,F6.0)");
    expect([input.real(1), input.real(1)]).toEqual([0, -0]);
    expect(() => read("title", "(5Habcde,I1)").integer()).toThrow(/Read it under A/);
  });

  test("END= does not catch an error, nor ERR= an end", () => {
    expect(() => read("x", "*", { end: true }).integer()).toThrow(/item 1 must be an INTEGER/);
    expect(() => read(" ", "*", { err: true }).integer()).toThrow(/End of file/);
    const input = read("1 70000 3", "*", IOSTAT);
    expect([input.integer(), input.integer(8, 2), input.integer(9), input.end()]).toEqual([1, 8, 9, 5010]);
  });

  test("ADVANCE='NO' reads a line in parts", () => {
    const parts = [];
    const main = () => {
      for (let k = 0; k < 4; k++) {
        const input = read(5, "(A)", { advance: "no", end: true });
        parts.push([input.character("..."), input.end(), input.size]);
      }
    };
    run(main, { input: "abcde\nfgh\n" });
    expect(parts).toEqual([
      ["abc", 0, 3],
      ["de ", -2, 2],
      ["fgh", 0, 3],
      ["   ", -2, 0],
    ]);
  });
});

describe("unformatted", () => {
  test.each(["little", "big"])("a %s-endian record holds each type at its size", (order) => {
    const values = new Float64Array(2);
    const { files } = run(() => {
      open(9, { file: "u", form: "unformatted", convert: `${order}_endian` });
      writing(9, "unformatted").integer(-2, 2).array(Float64Array.of(1.5, 3)).character("ab").logical(true).end();
      rewind(9);
      const input = read(9, "unformatted", IOSTAT);
      expect(input.integer(0, 2)).toBe(-2);
      input.array(values);
      expect([input.character("  "), input.logical(), input.real(7), input.end()]).toEqual(["ab", true, 7, 5016]);
    });
    expect([...values]).toEqual([1.5, 3]);
    const file = unformattedReader(files.get("u"), { byteOrder: order });
    expect(file.read("integer*2", "real", "real", "character*2", "logical")).toEqual([-2, 1.5, 3, "ab", true]);
  });

  test("REC= and POS= choose the place", () => {
    run(() => {
      open(8, { status: "scratch", access: "direct", recl: 8 });
      for (const rec of [3, 1])
        writing(8, "unformatted", { rec })
          .real(rec / 2)
          .end();
      expect(read(8, "unformatted", { rec: 3 }).real()).toBe(1.5);
      open(9, { status: "scratch", access: "stream" });
      write(9, "unformatted", Int32Array.of(4, 5, 6));
      expect(read(9, "unformatted", { pos: 5 }).integer()).toBe(5);
    });
  });
});

describe("NAMELIST", () => {
  function readGroup(...lines) {
    const input = read(lines, "&G");
    const a = new Int32Array(6);
    const t = input.member("T").logical();
    const s = input.member("S").character("......");
    input.member("A", [0, 1], 3).array(a);
    input.end();
    return `${t} ${s} ${a.join("")}`;
  }

  test.each([
    [["&other a=9 /", " &g t=T a=1,,2*3 ! remark /", " s='a/b' /"], "true a/b    103300"],
    [[" $G A(1,2)=4,5, S(2:3)='xyz', T = .TRUE. $END"], "true .xy... 000450"],
    [["&G a(1,1:3:2)=7 8, t=t", "a(0,1)", "=1 $"], "true ...... 170008"],
    [["&GG a=1 /", "&G a=2*,6,", "/"], "false ...... 006000"],
  ])("%j", (lines, expected) => expect(readGroup(...lines)).toBe(expected));

  test.each([
    ["&G b=1 /", /B is not a member/],
    ["&G a(2,1)=1 /", /not within 0:1/],
    ["&G a=7*1 /", /no element left/],
    ["&G a=1.5 /", /must be an INTEGER/],
    ["&G s=abc /", /in quotes/],
    ["&G a=1", /End of file/],
  ])("%s is refused", (line, message) => expect(() => readGroup(line)).toThrow(message));

  test("output has gfortran's repeat counts and line breaks", () => {
    const { output } = run(() => {
      const group = writing(6, "&g");
      group.member("k").array(Int16Array.of(0, 1, 1, 2, 3, 4, 5));
      group.member("r").array(new Float32Array(3).fill(1e-9));
      group.member("z").complex4({ re: 1, im: 2 });
      group.member("y").real4(1.5).member("s").character('a"b').end();
    });
    expect(output.split("\n")).toEqual([
      "&G",
      " K=0     , 2*1     ,2     ,3     ,4     ,",
      " 5     ,",
      " R= 3*9.99999972E-10  ,",
      " Z=(1.00000000,2.00000000),",
      " Y=  1.50000000    ,",
      ' S="a""b",',
      " /",
      "",
    ]);
  });
});
