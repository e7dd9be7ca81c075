import { showOneOf } from "../view";
import { drivers } from "./drivers";
import { systems } from "./systems";
import { singleton } from "./singleton";
import { transforms } from "./transforms";

export const pages = [...drivers, ...systems, ...transforms, singleton];

export const show = showOneOf("Routines", pages);
