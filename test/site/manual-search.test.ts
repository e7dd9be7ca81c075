// The search's ranking and its snippets, on entries made for the purpose.
import { expect, test } from "vitest";
import { searcher } from "../../site/src/search/engine";
import { summary } from "../../site/src/search/results";
import { marked, snippet } from "../../site/src/search/snippet";

const search = searcher(
  [
    ["#manual/a/pois", "POIS and POIS again", "POIS, POIS and Poisson"],
    ["#pois", "Linear systems", "POIS solves them"],
    ["#reference/pois", "pois", `Solves a block system. ${"More words. ".repeat(50)}`],
    ["#manual/word", "Mistakes", "A common mistake, and a common scale"],
    ["#manual/block", "Language", "It takes COMMON blocks, and DO loops, among many other statements"],
    ["#manual/option", "Tolerance", "Give --scale, and then releaseMemory on the thread of butterflies"],
  ].map(([href, title, text]) => ({ place: "", href, title, text })),
);
const found = (query) => search(query).hits.map(({ href }) => href);

test.each([
  ["pois", ["#reference/pois", "#pois", "#manual/a/pois"]],
  [" POIS() ", ["#reference/pois", "#pois", "#manual/a/pois"]],
  ["common", ["#manual/word", "#manual/block"]],
  ["COMMON", ["#manual/block", "#manual/word"]],
  ["--scale", ["#manual/option"]],
  ["scale", expect.arrayContaining(["#manual/option", "#manual/word"])],
  ["toler", ["#manual/option"]],
  ["threads", ["#manual/option"]],
  ["butterfly", ["#manual/option"]],
  ["memory", ["#manual/option"]],
  ["DO", ["#manual/block"]],
  ["How do I give a tolerance?", ["#manual/option"]],
])("%j finds what has all its words, in order", (query, hrefs) => {
  expect(found(query).slice(0, search(query).whole)).toEqual(hrefs);
});

test.each([
  ["tolerence", "Nothing was found for “tolerence”. With a similar spelling: 1 result.", ["#manual/option"]],
  ["zebra loops", "Nothing was found for “zebra loops”. With some of the words: 1 result.", ["#manual/block"]],
  ["common loops", "1 result. With some of the words: 1 result.", ["#manual/block", "#manual/word"]],
  ["zebra", "Nothing was found for “zebra”.", []],
  ["(*", "Nothing was found for “(*”.", []],
  ["constructor", "Nothing was found for “constructor”.", []],
])("%j says how well it matched", (query, message, hrefs) => {
  expect([summary(search(query), query), found(query)]).toEqual([message, hrefs]);
});

test("whole words are marked, in any case, and no letter is lost", () => {
  expect(marked("IFAIL <b> ifails, ifail", ["ifail"])).toEqual(["", "IFAIL", " <b> ifails, ", "ifail", ""]);
});

test("a snippet starts with its sentence", () => {
  expect(snippet("One. Two has TRIG. Three.", ["trig"], "trig")).toEqual(["Two has ", "TRIG", ". Three."]);
});

test("a snippet shows where the words stand together", () => {
  const filler = " filler".repeat(80);
  const parts = snippet(`work${filler} the array for work${filler}`, ["work", "array"], "work array");
  expect(parts.slice(1, -1)).toEqual(["array", " for ", "work"]);
  expect(parts.join("")).toMatch(/^… filler .{200,240} filler …$/);
});
