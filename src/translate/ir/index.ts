// The types of the IR, for the stages that read or write it.

export type * from "./expressions";
export type * from "./program";
export type * from "./statements";
