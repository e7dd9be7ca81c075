// The entry point `fishpak/v4`: FISHPACK 4, and the calls of FISHPACK90, which leave out W.

export type { ComplexArray, RealArray } from "../../convention/arrays";
export { type Ref, ref } from "../../convention/ref";

export { blktri, cblktr } from "./blktri";
export { cmgnbn, genbun, poistg } from "./genbun";
export { hstcrt } from "./hstcrt";
export { hstcsp } from "./hstcsp";
export { hstcyl } from "./hstcyl";
export { hstplr } from "./hstplr";
export { hstssp } from "./hstssp";
export { hw3crt } from "./hw3crt";
export { hwscrt } from "./hwscrt";
export { hwscsp } from "./hwscsp";
export { hwscyl } from "./hwscyl";
export { hwsplr } from "./hwsplr";
export { hwsssp } from "./hwsssp";
export { pois3d } from "./pois3d";
export { epmach, pimach } from "./machine";
export { sepeli, sepx4 } from "./sepeli";
