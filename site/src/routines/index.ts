import { showOneOf } from "../view";
import { drivers } from "./drivers";
import { systems } from "./systems";
import { transforms } from "./transforms";

export const pages = [...drivers, ...systems, ...transforms];

export const show = showOneOf("Routines", pages);
