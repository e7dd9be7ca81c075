// Binds FISHPACK90's forms of the calls to the library's FISHPACK 4 routines.
//
// FISHPACK90 took the work array W out of most calls. Where W carried a factorisation from one call to the next, as in
// BLKTRI and HWSCSP, it became a FISHWORKSPACE. The library keeps nothing in W, and takes any scalar in its place, so
// both forms become the older call with 0 for W.

import { constant } from "../ir/build";
import type { Argument, LibraryRoutine } from "../ir/index";

const WITHOUT_WORK = "cmgnbn genbun hstcrt hstcyl hstplr hstssp hw3crt hwscrt hwscyl hwsplr hwsssp pois3d poistg sepx4";
const WITH_WORKSPACE = "blktri cblktr hstcsp hwscsp sepeli";

const isIn = (list: string, name: string): boolean => list.split(" ").includes(name);
const isRecord = (arg: Argument | undefined): boolean =>
  arg !== undefined && "value" in arg && arg.value.type.base === "record";

/** The arguments as FISHPACK 4 takes them. Those of any other call are returned as they are. */
export function inFishpack4Form({ name, parameters }: LibraryRoutine, args: Argument[]): Argument[] {
  const work = parameters.findIndex((parameter) => parameter.name === "w");
  const placeholder: Argument = { by: "copy", value: constant(0), padded: false };
  if (isIn(WITHOUT_WORK, name) && args.length === parameters.length - 1) return args.toSpliced(work, 0, placeholder);
  return isIn(WITH_WORKSPACE, name) && isRecord(args.at(work)) ? args.with(work, placeholder) : args;
}
