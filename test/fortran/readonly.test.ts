import { expect, test } from "vitest";
import { close, memoryHost, open, runProgram } from "../../src/fortran/index";

test.each([
  [{ readonly: true }, ["data"]],
  [{ action: "read" }, []],
])("CLOSE with STATUS='DELETE' after an OPEN with %o leaves the files %o", (specifiers, left) => {
  const host = memoryHost({ files: { data: "1\n" } });
  runProgram(() => {
    open(10, { file: "data", ...specifiers });
    close(10, { status: "delete" });
  }, host);
  expect([...host.files.keys()]).toEqual(left);
});
