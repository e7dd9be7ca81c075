// extension-intrinsics.out is what extension-intrinsics.f90 prints under gfortran 12 -std=legacy on x86-64.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Host, memoryHost } from "fishpak/fortran";
import { nodeHost } from "fishpak/node";
import { compile } from "fishpak/translate";
import { expect, onTestFinished, test } from "vitest";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const program = (text: string) => compile([{ name: "test.f90", content: text.replaceAll("|", "\n") }]);

function printed(text: string, host: Host = memoryHost()): string {
  let output = "";
  program(text).run({ ...host, writeOutput: (part) => ((output += part), true) });
  return output.trim().split(/\s+/).join(" ");
}

test("the extensions give what gfortran's do", () => {
  const host = memoryHost();
  program(read("extension-intrinsics.f90")).run(host);
  expect(host.output).toBe(read("extension-intrinsics.out"));
});

test("a routine or a variable keeps an extension's name unless the call fits the intrinsic", () => {
  const own = "call rename(k)|print*,k,int(besj0(1.,2.))|end|subroutine rename(k)|k=7|end";
  expect(printed(`${own}|function besj0(x,y)|besj0=x+y|end`)).toBe("7 3");
  expect(printed("integer sind(2)|sind(1)=4|long=5|print*,sind(1),long|end")).toBe("4 5");
  const hidden = "print*,int(sind(90.))|end|function sind(x)|sind=9|end";
  expect(printed(hidden)).toBe("1");
  expect(program(hidden).diagnostics.map(({ code }) => code)).toEqual(["intrinsic-hides-routine"]);
});

test("TIME8 goes past 2038", () => {
  expect(printed("print*,time8()|end", { ...memoryHost(), now: () => new Date(5e12) })).toBe("5000000000");
});

test("a host with no shell refuses a command", () => {
  expect(() => printed("call system('true')|end")).toThrow("This host runs no commands");
  expect(printed("call execute_command_line('true',cmdstat=k)|print*,k|end")).toBe("-1");
});

test.skipIf(process.platform === "win32")("Node's host follows links, and flushes files before a command", () => {
  const folder = mkdtempSync(join(tmpdir(), "fishpak-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "a/b"), { recursive: true });
  symlinkSync("a/b", join(folder, "link"));
  writeFileSync(join(folder, "a/n"), "1\n");
  writeFileSync(join(folder, "n"), "2\n");
  const run = (text: string) => printed(text, nodeHost({ folder }));
  expect(run("open(1,file='link/../n')|read(1,*)k|print*,k|end")).toBe("1");
  expect(run("call chdir('link')|write(1,*)3|call system('exit $(cat ../b/fort.1)',k)|print*,k|end")).toBe("768");
  expect(run("call execute_command_line('exit 4',exitstat=k)|print*,k,chdir('n')|end")).toBe("4 20");
});

test("bytes from CHAR stay bytes, even if they look like UTF-8, and accented text stays text", () => {
  const host = memoryHost();
  const text = "character*2 s|write(1,'(2a)')char(195),char(169)|rewind 1|read(1,'(a)')s|write(2,'(a)')'für'";
  expect(printed(`${text}|print*,ichar(s(1:1)),ichar(s(2:2))|end`, host)).toBe("195 169");
  expect([...(host.files.get("fort.1") ?? [])]).toEqual([195, 169, 10]);
  expect(host.files.get("fort.2")).toHaveLength(5);
});

test.each(["utf8", "latin1"] as const)("a letter of a %s deck is still a letter after CHAR", (encoding) => {
  const host = memoryHost({ input: Buffer.from("é\n", encoding) });
  printed("character c|read '(a)',c|write(1,'(a)')char(ichar(c))|end", host);
  expect([...(host.files.get("fort.1") ?? [])]).toEqual([195, 169, 10]);
});
