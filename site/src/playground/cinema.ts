// Shows the fields that a run passed to its solvers. The run goes at its own speed, and the pictures follow it at one that
// can be watched.

import { drawPending } from "../chart";
import { button, element } from "../dom";
import { type Axis, boxPicture, picture } from "../picture";
import { checkbox, chooser, slider } from "./fields";
import type { Frame, Message } from "./messages";
import { Reel } from "./reel";
import { Slicer, type Triple } from "./slicer";

/** In milliseconds: the whole of a reel, and the least and the most for a frame. */
const PACE = { reel: 8000, least: 30, most: 400 };
const LEAST_HEIGHT = 250;

type Which = "given" | "solution";

function captionOf(solver: string, { code, counts, axes }: Frame, which: Which): string {
  const withValues = axes.some(({ sides }) => sides?.includes("value"));
  if (which === "given") return `${solver}’s right side${withValues ? ", and given values" : ""}`;
  return code ? `What ${solver} returned, with error code ${code}` : `${solver}’s solution, ${counts.join(" × ")}`;
}

export class Cinema {
  private reels: Reel[] = [];
  private reel?: Reel;
  private call = 1;
  private running = false;
  private playing = false;
  private timer?: ReturnType<typeof setTimeout>;

  private readonly screen = element("div", { class: "screen" });
  private readonly play = button("Play", () => (this.playing ? this.pause() : this.resume()), { class: "primary" });
  private readonly time = slider("Call", (index) => {
    this.call = this.reel?.frames[index]?.call ?? this.call;
    this.pause();
  });
  private readonly player = element("div", { class: "controls" }, this.play, this.time.node);
  private readonly slicer = new Slicer(() => this.draw());
  private readonly statement = chooser("Calling statement", [], (index) => this.choose(this.reels[Number(index)]));
  private readonly field = chooser(
    "Field",
    [
      ["solution", "Solution"],
      ["given", "Right side"],
      ["given solution", "Both"],
    ],
    () => this.draw(),
  );
  private readonly oneScale = checkbox("One scale for all calls", () => this.draw());

  readonly node = element(
    "section",
    { class: "cinema", "aria-label": "Pictures" },
    this.screen,
    this.player,
    this.slicer.node,
    element("div", { class: "controls" }, this.field, this.statement, this.oneScale.node),
  );

  constructor() {
    this.oneScale.input.checked = true;
  }

  get hasPictures(): boolean {
    return this.reels.length > 0;
  }

  /** The last run's picture stays, faded, until this one has its own, so that the page does not jump. */
  begin(): void {
    this.halt();
    this.node.inert = true;
    [this.reels, this.reel, this.running] = [[], undefined, true];
    this.statement.replaceChildren();
  }

  add({ solver, line, stride, frame }: Message & { is: "frame" }): void {
    let reel = this.reels.find((own) => own.solver === solver && own.line === line);
    if (!reel) {
      this.statement.append(element("option", { value: String(this.reels.length) }, `${solver}, line ${line}`));
      this.statement.hidden = this.reels.push((reel = new Reel(solver, line))) < 2;
    }
    reel.add(frame, stride);
    if (!this.reel) this.choose(reel);
    else if (!this.playing) this.timer ??= setTimeout(() => this.pause(), PACE.most);
  }

  /** After Stop the pictures stop too, at the last call that was seen. */
  end(stopped: boolean): void {
    this.running = false;
    if (!this.reel) return this.screen.replaceChildren();
    if (stopped || (!this.playing && this.call === this.reel.frames[0].call)) this.call = this.reel.last.call;
    if (!this.playing || this.call >= this.reel.last.call) this.pause();
  }

  halt(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.playing = false;
  }

  draw(): void {
    const { reel } = this;
    if (!reel) return;
    const index = reel.indexOf(this.call);
    const frame = reel.frames[index];
    const thinned = reel.stride > 1 ? ` (1 in ${reel.stride} kept)` : "";
    this.time.show(index, reel.frames.length - 1, `Call ${frame.call} of ${reel.last.call}${thinned}`);
    this.play.textContent = this.playing ? "Pause" : "Play";
    this.player.hidden = this.oneScale.node.hidden = !this.running && reel.frames.length === 1;
    this.slicer.show(frame);
    const shown = this.field.value.split(" ") as Which[];
    const height = Math.max(LEAST_HEIGHT, this.room());
    this.screen.replaceChildren(...shown.map((which) => this.pictureOf(reel, frame, which, height)));
    drawPending(this.screen);
  }

  /** The height that the first screen has left for pictures. */
  private room(): number {
    const { top, height } = this.node.getBoundingClientRect();
    return Math.floor(innerHeight - (top + scrollY) - (height - this.screen.getBoundingClientRect().height) - 4);
  }

  private pictureOf(reel: Reel, frame: Frame, which: Which, height: number): HTMLElement {
    const { counts, axes, geometry, bare } = frame;
    const common = {
      caption: captionOf(reel.solver, frame, which),
      values: frame[which],
      extent: this.oneScale.input.checked ? reel.extents[which] : undefined,
      height,
    };
    if (counts.length === 3) {
      const at = this.slicer.pointIn(frame);
      return boxPicture({ ...common, counts: counts as Triple, axes: axes as [Axis, Axis, Axis], at });
    }
    const shape = bare ? { cells: true, aspect: 1.2 } : { geometry };
    return picture({ ...common, ...shape, columns: counts[0], axes: axes as [Axis, Axis] });
  }

  private choose(reel: Reel): void {
    this.reel = reel;
    this.node.inert = false;
    this.slicer.reset();
    this.call = reel.last.call;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.pause();
    this.call = reel.frames[0].call;
    this.resume();
  }

  private pause(): void {
    this.halt();
    this.draw();
  }

  private resume(): void {
    if (!this.reel) return;
    this.halt();
    if (!this.running && this.call >= this.reel.last.call) this.call = this.reel.frames[0].call;
    this.playing = true;
    this.draw();
    this.advanceSoon(this.reel);
  }

  private advanceSoon(reel: Reel): void {
    const wait = Math.max(PACE.least, Math.min(PACE.most, PACE.reel / reel.frames.length));
    this.timer = setTimeout(() => {
      const next = reel.frames.find(({ call }) => call > this.call);
      this.call = next?.call ?? this.call;
      if (!this.running && this.call >= reel.last.call) return this.pause();
      this.advanceSoon(reel);
      if (next) this.draw();
    }, wait);
  }
}
