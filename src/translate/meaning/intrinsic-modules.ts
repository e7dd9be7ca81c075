// The modules that a compiler or the library supplies, written in Fortran. A module of the same name in the sources
// takes their place.

const ISO_FORTRAN_ENV = `
module iso_fortran_env
  integer, parameter :: int8 = 1, int16 = 2, int32 = 4, int64 = 8, real32 = 4, real64 = 8, real128 = 16
  integer, parameter :: input_unit = 5, output_unit = 6, error_unit = 0, iostat_end = -1, iostat_eor = -2
  integer, parameter :: character_storage_size = 8, file_storage_size = 8, numeric_storage_size = 32
  integer, parameter :: integer_kinds(4) = [1, 2, 4, 8], logical_kinds(4) = [1, 2, 4, 8], real_kinds(2) = [4, 8]
end module
`;

/** FISHPACK90's module. The library keeps nothing in a workspace, so there is nothing for FISHFIN to free. */
const FISH = `
module fish
  type fishworkspace
    integer :: unused = 0
  end type
contains
  subroutine fishfin(wsave)
    type(fishworkspace) :: wsave
  end subroutine
end module
`;

/** Writes a procedure once for each kind of real, which stands in it as #. */
const forEachKind = (text: string): string => ["4", "8"].map((kind) => text.replaceAll("#", kind)).join("");

const CLASSES = `other_value signaling_nan quiet_nan negative_inf negative_normal negative_denormal negative_zero
  positive_zero positive_denormal positive_normal positive_inf`;

const ieeeArithmetic = (): string => `
module ieee_arithmetic
  implicit none
  intrinsic :: ieee_is_nan, ieee_is_finite, ieee_is_negative, ieee_is_normal, ieee_copy_sign, ieee_unordered
  type ieee_class_type
    integer :: code
  end type
${CLASSES.split(/\s+/)
  .map((name, code) => `  type(ieee_class_type), parameter :: ieee_${name} = ieee_class_type(${code})`)
  .join("\n")}
  interface ieee_value
    module procedure ieee_value4, ieee_value8
  end interface
  interface ieee_class
    module procedure ieee_class4, ieee_class8
  end interface
  interface operator(==)
    module procedure ieee_same_class
  end interface
  interface operator(/=)
    module procedure ieee_other_class
  end interface
${["datatype", "denormal", "divide", "inf", "nan", "sqrt"]
  .map(
    (name) =>
      `  interface ieee_support_${name}\n    module procedure ieee_supported, ieee_supported4, ieee_supported8\n  end interface`,
  )
  .join("\n")}
contains
  elemental logical function ieee_same_class(a, b)
    type(ieee_class_type), intent(in) :: a, b
    ieee_same_class = a%code == b%code
  end function
  elemental logical function ieee_other_class(a, b)
    type(ieee_class_type), intent(in) :: a, b
    ieee_other_class = a%code /= b%code
  end function
  logical function ieee_supported()
    ieee_supported = .true.
  end function
${forEachKind(`
  logical function ieee_supported#(x)
    real(#), intent(in) :: x
    ieee_supported# = .true.
  end function
  elemental real(#) function ieee_value#(x, class) result(value)
    real(#), intent(in) :: x
    type(ieee_class_type), intent(in) :: class
    value = 0
    select case (class%code)
    case (1, 2)
      value = abs(value/value)
    case (3, 10)
      value = 1/value
    case (4, 9)
      value = 42
    case (5, 8)
      value = tiny(x)/2
    end select
    if (class%code >= 3 .and. class%code <= 6) value = -value
  end function
  elemental type(ieee_class_type) function ieee_class#(x) result(class)
    real(#), intent(in) :: x
    class%code = 7 + count([abs(x) > 0, abs(x) >= tiny(x), abs(x) > huge(x)])
    if (sign(1.0_#, x) < 0) class%code = 13 - class%code
    if (x /= x) class%code = 2
  end function
`)}
end module
`;

/** The source of an intrinsic module, if there is one of this name. */
export function intrinsicModule(name: string): string | undefined {
  if (name === "iso_fortran_env") return ISO_FORTRAN_ENV;
  if (name === "fish") return FISH;
  return name === "ieee_arithmetic" ? ieeeArithmetic() : undefined;
}
