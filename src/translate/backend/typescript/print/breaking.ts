// Breaks a long statement much as prettier would: after `=`, then at the loosest operator, then inside brackets.

import {
  type Brackets,
  CLOSERS,
  type Document,
  type Piece,
  RANK,
  breakAt,
  flatText,
  quoted,
  widthOf,
} from "./document";

export const INDENT = "  ";
/** Indenting stops where it would leave less room than this. */
const LEAST_ROOM = 50;

const rankOf = (piece: Piece): number => (typeof piece !== "string" && piece.is === "break" ? piece.rank : Infinity);
const isBrackets = (piece: Piece): piece is Brackets => typeof piece !== "string" && piece.is === "brackets";

/** The rank of the loosest place outside all brackets, which is infinite if there is none. */
const loosestIn = (document: Document): number =>
  document.reduce((rank, piece) => Math.min(rank, rankOf(piece)), Infinity);

function splitAt(document: Document, rank: number): Document[] {
  const parts: Document[] = [[]];
  for (const piece of document)
    if (rankOf(piece) === rank) parts.push([]);
    else parts[parts.length - 1].push(piece);
  return parts;
}

const joinedAt = (parts: Document[], rank: number): Document =>
  parts.flatMap((part, k) => (k ? [breakAt(rank), ...part] : part));

/** Whether a document has keys, types or a conditional in it, which read badly when several share a line. */
const hasColon = (document: Document): boolean =>
  document.some(
    (piece) =>
      typeof piece !== "string" &&
      (piece.is === "colon" ||
        rankOf(piece) === RANK.conditional ||
        (piece.is === "brackets" && hasColon(piece.inside))),
  );

/** Groups the parts into lines, with as many on each as fit. */
function filled<Part>(parts: Part[], room: number, gap: number, width: (part: Part) => number): Part[][] {
  const lines: Part[][] = [];
  let used = 0;
  for (const part of parts) {
    used += gap + width(part);
    if (lines.length > 0 && used <= room) lines[lines.length - 1].push(part);
    else {
      lines.push([part]);
      used = width(part);
    }
  }
  return lines;
}

/** The index of the longest pair of outermost brackets, or -1. */
function longestBrackets(document: Document): number {
  const widths = document.map((piece) => (isBrackets(piece) ? widthOf([piece]) : 0));
  const best = widths.reduce((longest, width, k) => (width > widths[longest] ? k : longest), 0);
  return widths[best] > 0 ? best : -1;
}

const nested = (document: Document, room: number): string[] =>
  room < LEAST_ROOM
    ? expression(document, room)
    : expression(document, room - INDENT.length).map((line) => INDENT + line);

/** Writes a long string as a sum of strings, each of which ends after a comma. */
function longString(value: string, tail: string, room: number): string[] {
  const lines = filled(value.split(/(?<=,)/), room - '"" +'.length, 0, (part) => quoted(part).length - '""'.length);
  return lines.map((parts, k) => quoted(parts.join("")) + (k < lines.length - 1 ? " +" : tail));
}

/** Puts what is inside a pair of brackets on lines of its own. */
function opened(document: Document, index: number, room: number): string[] {
  const { open, inside, isCall } = document[index] as Brackets;
  const head = flatText(document.slice(0, index)) + open;
  const tail = CLOSERS[open] + flatText(document.slice(index + 1));
  const rank = loosestIn(inside);
  if (index === 0 && open === "(" && rank > RANK.assignment && rank < Infinity && room >= LEAST_ROOM) {
    const lines = expression(inside, room - INDENT.length - tail.length).map((line, k) => (k ? INDENT : head) + line);
    return [...lines.slice(0, -1), lines[lines.length - 1] + tail];
  }
  const takesComma = isCall || (rank === RANK.list && open !== "(");
  return [head, ...nested(takesComma ? [...inside, ","] : inside, room), tail];
}

function assignment(target: Document, value: Document, room: number): string[] {
  const needsOpening = loosestIn(value) === Infinity && widthOf(value) + INDENT.length > room;
  const index = needsOpening ? longestBrackets(value) : -1;
  if (index < 0 || widthOf(target) + widthOf(value.slice(0, index)) + 2 > room)
    return [...expression(target, room), ...nested(value, room)];
  const [first, ...rest] = expression(value, room - INDENT.length);
  return [`${flatText(target)} ${first}`, ...rest];
}

function expression(document: Document, room: number): string[] {
  const text = flatText(document);
  if (text.length <= room) return [text];
  const rank = loosestIn(document);
  if (rank < Infinity) {
    const parts = splitAt(document, rank);
    if (rank === RANK.assignment) return assignment(joinedAt(parts.slice(0, -1), rank), parts[parts.length - 1], room);
    // Numbers and names share lines, so that a table or a list of arguments does not run down the page.
    const isPacked = rank > RANK.assignment || (rank === RANK.list && !hasColon(document));
    const lines = isPacked ? filled(parts, room, 1, widthOf).map((line) => joinedAt(line, rank)) : parts;
    return lines.flatMap((line) => term(line, room));
  }
  const [first, ...rest] = document;
  if (typeof first !== "string" && first.is === "string" && rest.every((piece) => piece === "," || piece === ";"))
    return longString(first.value, flatText(rest), room);
  const index = longestBrackets(document);
  return index >= 0 && (document[index] as Brackets).inside.length > 0 ? opened(document, index, room) : [text];
}

/** The later lines of a term that is itself broken at operators are indented under its first. */
function term(document: Document, room: number): string[] {
  const rank = loosestIn(document);
  if (widthOf(document) <= room || rank <= RANK.assignment || rank === Infinity) return expression(document, room);
  return expression(document, room - INDENT.length).map((line, k) => (k ? INDENT + line : line));
}

/** The lines of a statement, none of which is longer than `room` unless it has no place to break. */
export function broken(document: Document, room: number): string[] {
  const text = flatText(document);
  return text.length <= room ? [text] : term(document, room);
}
