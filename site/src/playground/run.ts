// One run after another: starts and stops the worker, and passes what it sends to the listing and the pictures.

import { element } from "../dom";
import { Background } from "./background";
import { Cinema } from "./cinema";
import { Listing, fileList } from "./listing";
import type { Message, Problem, Request, WrittenFile } from "./messages";
import { type Program, sameProgram } from "./program";

type Ending = (Message & { is: "ended" })["ending"] | "stopped";

export interface Watcher {
  /** The run has begun or ended, or has a new problem. */
  changed(): void;
  firstPicture(): void;
  ended(): void;
}

export class Runner {
  readonly listing = new Listing();
  readonly cinema = new Cinema();
  readonly files = element("div", { class: "files" });
  /** What is running, or ran last. */
  program?: Program;
  problems: Problem[] = [];
  private ending?: Ending;
  private written: WrittenFile[] = [];
  private complained = false;
  private readonly background = new Background(
    (message) => this.hear(message),
    (message) => {
      this.problems.push({ severity: "error", line: 0, message });
      this.end("failed");
    },
  );

  constructor(private readonly watcher: Watcher) {}

  get running(): boolean {
    return this.background.busy;
  }

  /** How it stands, in a few words. */
  get verdict(): [kind: "plain" | "warning" | "error", text: string] {
    const { ending } = this;
    if (!ending) return ["plain", this.running ? "Running…" : ""];
    if (ending === "stopped") return ["warning", "Stopped."];
    if (ending === "refused") return ["error", "Not run: mend the errors first."];
    if (ending === "failed") return ["error", "The run failed."];
    if (ending.status !== 0) return ["warning", `Ended with status ${ending.status}.`];
    if (this.problems.length > 0) return ["warning", "Finished, with warnings."];
    return this.complained ? ["warning", "Finished, with a message in the listing."] : ["plain", "Finished."];
  }

  /** The run's problems, as they bear on the program that is now in the editor, whose lines may have moved. */
  problemsFor(now: Program): Problem[] {
    if (!this.program || (this.ending === "refused" && !sameProgram(this.program, now))) return [];
    if (this.program.source === now.source) return this.problems;
    return this.problems.map(({ severity, message }) => ({
      severity,
      line: 0,
      message: `Before your edit: ${message}`,
    }));
  }

  start(request: Request): void {
    this.program = request.program;
    [this.problems, this.written, this.ending, this.complained] = [[], [], undefined, false];
    this.listing.clear();
    this.files.replaceChildren();
    this.cinema.begin();
    this.background.start(request);
    this.watcher.changed();
  }

  stop(): void {
    if (!this.running) return;
    this.background.stop();
    this.end("stopped");
  }

  close(): void {
    this.background.stop();
    this.listing.flush();
    this.cinema.halt();
  }

  private hear(message: Message): void {
    if (message.is === "output") {
      this.complained ||= message.unit === 0;
      this.listing.add(message.text, message.unit);
    } else if (message.is === "frame") {
      if (!this.cinema.hasPictures) queueMicrotask(() => this.watcher.firstPicture());
      this.cinema.add(message);
    } else if (message.is === "problem") {
      this.problems.push(message.problem);
      if (message.problem.severity === "warning") this.watcher.changed();
    } else if (message.is === "files") this.written = message.files;
    else if (message.is === "ended") this.end(message.ending);
  }

  private end(ending: Ending): void {
    this.ending = ending;
    this.listing.flush();
    this.cinema.end(ending === "stopped");
    this.files.replaceChildren(...fileList(this.written, ending !== "stopped"));
    this.watcher.changed();
    this.watcher.ended();
  }
}
