// The bytes of the instructions that the back end uses, by their names in WebAssembly's text format.

const INTEGER_TESTS = "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u";
const INTEGER_ARITHMETIC = "clz ctz popcnt add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr";
const REAL_TESTS = "eq ne lt gt le ge";
const REAL_ARITHMETIC = "abs neg ceil floor trunc nearest sqrt add sub mul div min max copysign";
const FROM_INTEGERS = "convert_i32_s convert_i32_u convert_i64_s convert_i64_u";
const SATURATING = "trunc_sat_f32_s trunc_sat_f32_u trunc_sat_f64_s trunc_sat_f64_u";
const MISCELLANEOUS = 0xfc;
const VECTOR = 0xfd;

function opcodes(): Record<string, number[]> {
  const codes: Record<string, number[]> = {
    unreachable: [0x00],
    select: [0x1b],
    "memory.fill": [0xfc, 11, 0],
  };

  /** Gives consecutive codes to some names. A "-" skips a code. */
  function run(first: number, type: string, names: string, prefix?: number): void {
    names.split(" ").forEach((name, k) => {
      const code = first + k;
      const bytes = prefix === undefined ? [code] : code < 128 ? [prefix, code] : [prefix, code, 1];
      if (name !== "-") codes[name.includes(".") ? name : `${type}.${name}`] = bytes;
    });
  }

  run(0x28, "i32", "load i64.load f32.load f64.load load8_s load8_u load16_s");
  run(0x36, "i32", "store i64.store f32.store f64.store store8 store16");
  run(0x45, "i32", `eqz ${INTEGER_TESTS}`);
  run(0x50, "i64", `eqz ${INTEGER_TESTS}`);
  run(0x5b, "f32", REAL_TESTS);
  run(0x61, "f64", REAL_TESTS);
  run(0x67, "i32", INTEGER_ARITHMETIC);
  run(0x79, "i64", INTEGER_ARITHMETIC);
  run(0x8b, "f32", REAL_ARITHMETIC);
  run(0x99, "f64", REAL_ARITHMETIC);
  run(0xa7, "i32", "wrap_i64 - - - - i64.extend_i32_s i64.extend_i32_u");
  run(0xb2, "f32", `${FROM_INTEGERS} demote_f64`);
  run(0xb7, "f64", `${FROM_INTEGERS} promote_f32`);
  run(0xbc, "i32", "reinterpret_f32 i64.reinterpret_f64 f32.reinterpret_i32 f64.reinterpret_i64 extend8_s extend16_s");
  run(0, "i32", SATURATING, MISCELLANEOUS);
  run(4, "i64", SATURATING, MISCELLANEOUS);

  run(0x00, "v128", "load - - - - - - - - - - store", VECTOR);
  run(0x0d, "i8x16", "shuffle", VECTOR);
  run(0x11, "i32x4", "splat i64x2.splat f32x4.splat f64x2.splat", VECTOR);
  run(0x1b, "i32x4", "extract_lane replace_lane - - f32x4.extract_lane f32x4.replace_lane", VECTOR);
  run(0x21, "f64x2", "extract_lane replace_lane", VECTOR);
  run(0x37, "i32x4", INTEGER_TESTS, VECTOR);
  run(0x41, "f32x4", REAL_TESTS, VECTOR);
  run(0x47, "f64x2", REAL_TESTS, VECTOR);
  run(0x4d, "v128", "not and andnot or xor bitselect any_true", VECTOR);
  run(0x5b, "v128", "store64_lane - load64_zero f32x4.demote_f64x2_zero f64x2.promote_low_f32x4", VECTOR);
  run(0xae, "i32x4", "add - - sub - - - mul", VECTOR);
  run(0xe0, "f32x4", "abs neg - sqrt add sub mul div min max", VECTOR);
  run(0xec, "f64x2", "abs neg - sqrt add sub mul div min max", VECTOR);
  run(0xf8, "i32x4", "trunc_sat_f32x4_s - f32x4.convert_i32x4_s - trunc_sat_f64x2_s_zero", VECTOR);
  run(0xfe, "f64x2", "convert_low_i32x4_s", VECTOR);

  run(0x67, "f32x4", "ceil floor trunc", VECTOR);
  run(0x74, "f64x2", "ceil floor - - - - trunc", VECTOR);

  // On x86 the scalar forms of these wait for the last value of their destination register, which V8 does not clear, and
  // that can chain all the trips of a loop together. The vector forms give the same bits and wait for nothing.
  for (const shape of ["f32x4", "f64x2"])
    for (const name of ["sqrt", "ceil", "floor", "trunc"])
      codes[`${shape.slice(0, 3)}.${name}`] = [
        ...["splat", name, "extract_lane"].flatMap((step) => codes[`${shape}.${step}`]),
        0,
      ];
  // V8's own conversion to an integer is slow. Adding 1.5 × 2⁵² to a whole number leaves it in the low bits of the sum.
  const shift = [0x44, 0, 0, 0, 0, 0, 0, 0x38, 0x43];
  const lowBits = [...shift, ...["f64.add", "i64.reinterpret_f64", "i32.wrap_i64"].flatMap((step) => codes[step])];
  codes["i32.trunc_f32_s"] = [...codes["f32.trunc"], ...codes["f64.promote_f32"], ...lowBits];
  codes["i32.trunc_f64_s"] = [...codes["f64.trunc"], ...lowBits];
  return codes;
}

export const OPCODES = opcodes();
