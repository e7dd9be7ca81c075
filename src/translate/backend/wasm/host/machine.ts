// One run of a compiled program: its memory, its instance, and the calls that it makes of the host.

import type * as fortran from "../../../../fortran/index";
import type { Location } from "../../../diagnostics";
import type { Encoded } from "../code/encode";
import { STACK_LIMIT, STACK_POINTER } from "../layout";
import { Heap } from "./heap";
import { Memory } from "./memory";

/** What the host works out for one place in the module, from the numbers that the module passes there. */
export type Reading<T> = (machine: Machine, args: number[]) => T;

export interface Site {
  trace: Location[];
  handle: Reading<unknown>;
}

export interface Binary extends Pick<Encoded, "bytes" | "imports" | "traces"> {
  sites: Site[];
  /** These give the memory its first contents. */
  initialisers: ((memory: Memory) => void)[];
  staticBytes: number;
  /** Whether it needs memory beyond its static storage, for the stack or the heap. */
  usesStack: boolean;
  /** The entry points of fishpak that the program calls. */
  modules: string[];
}

const PAGE = 65536;
/** A page is left over at the top, so that no address plus a small offset wraps round. */
export const MOST_BYTES = 0x100000000 - PAGE;
/** V8 and SpiderMonkey give each frame's offset in the module. JavaScriptCore does not. */
const FRAME = /wasm-function\[\d+\]:0x([\da-f]+)/g;

const compiled = new WeakMap<Binary, WebAssembly.Module>();

/** The stack and the heap get all the room there is, which costs nothing until it is used. Memory never grows, so views stay good. */
function allocate({ staticBytes, usesStack }: Binary): WebAssembly.Memory {
  for (let stack = usesStack ? MOST_BYTES - staticBytes : 0; ; stack /= 4) {
    const pages = Math.ceil((staticBytes + stack) / PAGE);
    try {
      return new WebAssembly.Memory({ initial: pages, maximum: pages });
    } catch (cause) {
      if (stack < PAGE)
        throw new RangeError(`There is no memory for the ${staticBytes} bytes of the program's variables`, { cause });
    }
  }
}

export type Callable = (...args: unknown[]) => unknown;

export class Machine {
  memory = new Memory(new ArrayBuffer(0));
  heap = new Heap(this.memory, 0);
  /** The statement that called the host last. */
  trace: Location[];
  /** The READ and WRITE statements in progress and the outcomes in hand, with the innermost last. */
  readonly held: unknown[] = [];
  readonly fortran: typeof fortran;
  private table?: WebAssembly.Table;

  constructor(
    private readonly binary: Binary,
    private readonly modules: Record<string, object>,
    start: Location,
  ) {
    this.trace = [start];
    this.fortran = modules["fishpak/fortran"] as typeof fortran;
  }

  exported(module: string, name: string): Callable {
    return Reflect.get(this.modules[module], name) as Callable;
  }

  /** Calls a function of the module's table. */
  call(index: number, ...args: number[]): unknown {
    return (this.table?.get(index) as Callable)(...args);
  }

  run(): void {
    const { binary } = this;
    const memory = allocate(binary);
    this.memory = new Memory(memory.buffer);
    this.memory.view.setUint32(STACK_POINTER, binary.staticBytes, true);
    this.memory.view.setUint32(STACK_LIMIT, binary.staticBytes, true);
    this.heap = new Heap(this.memory, binary.staticBytes);
    for (const initialise of binary.initialisers) initialise(this.memory);
    const enter = (site: number, ...args: number[]) => {
      const { trace, handle } = binary.sites[site];
      this.trace = trace;
      return handle(this, args);
    };
    const imports = { host: { memory } as WebAssembly.ModuleImports, fortran: {} as WebAssembly.ModuleImports };
    for (const { module, name } of binary.imports)
      imports[module][name] = module === "host" ? enter : this.exported("fishpak/fortran", name);
    const module = compiled.get(binary) ?? new WebAssembly.Module(binary.bytes);
    compiled.set(binary, module);
    this.table = new WebAssembly.Instance(module, imports).exports.table as WebAssembly.Table;
    this.call(0);
  }

  /** The statement that was running when an error was made, and the calls that led to it. */
  traceOf(error: unknown): Location[] {
    const frames = [...((error instanceof Error && error.stack) || "").matchAll(FRAME)];
    const trace = frames.flatMap(([, offset]) => this.binary.traces.get(parseInt(offset, 16)) ?? []);
    return trace.length > 0 ? trace : this.trace;
  }
}
