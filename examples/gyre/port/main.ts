import { runMain } from "fishpak/node";
import { gyre } from "./gyre.js";

void runMain(gyre);
