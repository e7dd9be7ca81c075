import { runProgram } from "fishpak/fortran";
import { nodeHost } from "fishpak/node";
import { gyre } from "./gyre.js";

process.exitCode = runProgram(gyre, nodeHost());
