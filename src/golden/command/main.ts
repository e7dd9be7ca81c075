#!/usr/bin/env node
// The `fishpak` command.

import { run } from "./run";

// A reader that stops early, as `head` does, is no reason to change the exit status.
process.stdout.on("error", () => undefined);
const { status, text } = run(process.argv.slice(2));
(status === 2 ? process.stderr : process.stdout).write(`${text}\n`);
process.exitCode = status;
