// Statements and attributes that are recognised and refused, each with what to do about it.

import { Refusal } from "../diagnostics";
import { REFUSED_FEATURES } from "../source/features";
import type { Cursor } from "./cursor";

type Feature = keyof typeof REFUSED_FEATURES;

export function refuseFeature(feature: Feature): never {
  throw new Refusal("unsupported-feature", REFUSED_FEATURES[feature]);
}

const FEATURES: [RegExp, Feature][] = [
  [/class(\(|is\(|default)|selecttype\(|extends\(|abstract(,|::)|generic(,|::)/y, "classes"],
  [/submodule\(/y, "submodules"],
  [
    /codimension|sync(all|images|memory|team)|critical$|(un)?lock\(|event(post|wait)\(|(form|change)team\(/y,
    "coarrays",
  ],
  [/(kind|len)(,|::)/y, "parameterisedTypes"],
  [/selectrank\(/y, "assumedRank"],
  [/bind\(/y, "cBinding"],
  [/structure\/|record\//y, "structures"],
];

const STATEMENTS: [RegExp, string][] = [
  [/accept/y, "ACCEPT is DEC's input statement. Use READ."],
  [/(en|de)code\(/y, "ENCODE and DECODE are not supported. Use WRITE or READ on a CHARACTER variable."],
  [/definefile/y, "DEFINE FILE is not supported. Use OPEN with ACCESS='DIRECT'."],
  [
    /automatic|static|virtual/y,
    "This storage attribute is not supported. Remove it, and use SAVE or DIMENSION if need be.",
  ],
  [/wait\(/y, "Asynchronous I/O is not supported. Remove this WAIT, and ASYNCHRONOUS= from the transfers."],
];

/** Refuses what comes next, if it is something that is known and not supported. */
export function refuseUnsupported(cursor: Cursor): void {
  for (const [pattern, feature] of FEATURES) if (cursor.peek(pattern)) refuseFeature(feature);
  for (const [pattern, message] of STATEMENTS)
    if (cursor.peek(pattern)) throw new Refusal("unsupported-feature", message);
}
