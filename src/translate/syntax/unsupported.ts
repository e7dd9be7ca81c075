// Statements and attributes that are recognised and refused, each with what to do about it.

import { Refusal } from "../diagnostics";
import type { Cursor } from "./cursor";

export const POINTERS = "Pointers are not supported. Use an array and an index into it.";
export const DERIVED_TYPES = "Derived types are not supported. Use a plain variable or array for each component.";

const UNSUPPORTED: [RegExp, string][] = [
  [
    /(sub)?module|use|public|private|protected|import/y,
    "Modules are not supported. Put the data in a COMMON block in an INCLUDE file, and make the procedures external.",
  ],
  [/contains/y, "CONTAINS is not supported. Move these procedures after the END, and pass them what they share."],
  [
    /(abstract)?interface|procedure/y,
    "Interfaces are not supported. Remove this, and declare a function's type and EXTERNAL.",
  ],
  [
    /allocatable|(de)?allocate/y,
    "Allocatable arrays are not supported. Give the array fixed bounds with a PARAMETER, or pass it as an argument.",
  ],
  [/pointer|target|nullify/y, POINTERS],
  [/accept/y, "ACCEPT is DEC's input statement. Use READ."],
  [/type|class|structure|record\/|selecttype/y, DERIVED_TYPES],
  [/(else)?where|forall|doconcurrent/y, "Array assignments are not supported. Write a DO loop over the elements."],
  [/(en|de)code\(/y, "ENCODE and DECODE are not supported. Use WRITE or READ on a CHARACTER variable."],
  [/definefile/y, "DEFINE FILE is not supported. Use OPEN with ACCESS='DIRECT'."],
  [/optional|value|bind\(/y, "OPTIONAL, VALUE and BIND are not supported. Pass every argument in the ordinary way."],
  [/intent\(/y, "INTENT is supported only as an attribute. Move it into the declaration, or remove it."],
  [
    /volatile|automatic|static|virtual/y,
    "This storage attribute is not supported. Remove it, and use SAVE or DIMENSION if need be.",
  ],
  [
    /block$|associate\(|enum/y,
    "BLOCK, ASSOCIATE and ENUM are not supported. Declare the names at the top of the unit.",
  ],
  [/errorstop/y, "ERROR STOP is not supported. Use STOP with a code other than 0."],
];

export function refuseUnsupported(cursor: Cursor): void {
  for (const [pattern, message] of UNSUPPORTED)
    if (cursor.peek(pattern)) throw new Refusal("unsupported-feature", message);
}
