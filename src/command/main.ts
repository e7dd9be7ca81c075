#!/usr/bin/env node
// The `fishpak` command.

import { dispatch } from "./dispatch";

// A reader that stops early, as `head` does, is no reason to change the exit status.
process.stdout.on("error", () => undefined);
const colour = process.stdout.isTTY && process.stdout.hasColors();
const { status, text } = dispatch(process.argv.slice(2), colour);
(status === 2 ? process.stderr : process.stdout).write(`${text}\n`);
process.exitCode = status;
