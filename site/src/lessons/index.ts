import { showOneOf } from "../view";
import { coastline } from "./coastline";
import { hermitian } from "./hermitian";
import { passes } from "./passes";
import { pertrb } from "./pertrb";
import { reduction } from "./reduction";
import { storage } from "./storage";
import { trig } from "./trig";

export const pages = [passes, hermitian, trig, reduction, pertrb, coastline, storage];

export const show = showOneOf("Lessons", pages);
