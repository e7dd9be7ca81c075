// Breaks a long statement much as prettier would: after `=`, then at the loosest operator, then inside brackets.

export const INDENT = "  ";
/** Indenting stops where it would leave less room than this. */
const LEAST_ROOM = 50;
const STRING = /^"(?:[^"\\]|\\.)*"$/;
const PART = /"(?:[^"\\]|\\.)*"|[([{]|[)\]}]|[,;](?= .)|(?<= )[-+*/%?:<>=!&|^]+(?= .)/g;
/** The loosest first. */
const OPERATORS = [/^;/, /^,/, /^(?:[-+*/]?=|=>)$/, /^[?:]/, /^\|\|/, /^&&/, /^[=!]==|^[<>]=?$/, /^[-+]/, /^[*/%]/];
const [STATEMENTS, LIST, ASSIGNMENT] = [0, 1, 2];

interface Outline {
  /** The place in OPERATORS of the loosest one outside all brackets, or -1. */
  rank: number;
  /** The text, cut after each of those. */
  parts: string[];
  /** Where the outermost brackets open and close. */
  groups: [open: number, close: number][];
}

function outline(text: string): Outline {
  const cuts: number[][] = OPERATORS.map(() => []);
  const groups: Outline["groups"] = [];
  let [depth, open] = [0, 0];
  for (const { 0: part, index } of text.matchAll(PART))
    if ("([{".includes(part)) open = depth++ ? open : index;
    else if (")]}".includes(part)) {
      // A statement may begin by closing a block.
      if (depth > 0 && --depth === 0) groups.push([open, index]);
    } else if (depth === 0) cuts[OPERATORS.findIndex((operator) => operator.test(part))]?.push(index + part.length);
  const rank = cuts.findIndex((places) => places.length > 0);
  const ends = [...(cuts[rank] ?? []), text.length];
  return { rank, parts: ends.map((end, k) => text.slice(k ? ends[k - 1] + 1 : 0, end)), groups };
}

/** As many pieces on each line as fit. */
function filled(pieces: string[], room: number, between: string): string[] {
  const lines: string[] = [];
  for (const piece of pieces)
    if (lines.length && lines[lines.length - 1].length + between.length + piece.length <= room)
      lines[lines.length - 1] += between + piece;
    else lines.push(piece);
  return lines;
}

const nested = (text: string, room: number): string[] =>
  room < LEAST_ROOM ? expression(text, room) : expression(text, room - INDENT.length).map((line) => INDENT + line);

/** A sum of strings, cut after commas, which are in no escape. */
function longString(literal: string, tail: string, room: number): string[] {
  const pieces = filled(literal.slice(1, -1).split(/(?<=,)/), room - '"" +'.length, "");
  return pieces.map((piece, k) => `"${piece}"${k < pieces.length - 1 ? " +" : tail}`);
}

/** Puts what is inside a pair of brackets on lines of its own. */
function opened(text: string, [open, close]: [number, number], room: number): string[] {
  const [head, inside] = [text.slice(0, open + 1), text.slice(open + 1, close).trim()];
  const { rank, parts } = outline(inside);
  const tail = text.slice(close);
  if (head === "(" && rank > ASSIGNMENT && room >= LEAST_ROOM) {
    const lines = expression(inside, room - INDENT.length - tail.length).map((line, k) => (k ? INDENT : head) + line);
    return [...lines.slice(0, -1), lines[lines.length - 1] + tail];
  }
  const takesComma = /[\w$]\($/.test(head) || (rank === LIST && /[[{]$/.test(head));
  const isList = takesComma && !parts[parts.length - 1].startsWith("...");
  return [head, ...nested(isList ? `${inside},` : inside, room), tail];
}

const longest = (groups: Outline["groups"]) => groups.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));

function assignment(target: string, value: string, room: number): string[] {
  const { rank, groups } = outline(value);
  const head = rank < 0 && groups.length > 0 && value.length + INDENT.length > room && longest(groups)[0];
  if (head === false || target.length + head + 2 > room) return [...expression(target, room), ...nested(value, room)];
  const [first, ...rest] = expression(value, room - INDENT.length);
  return [`${target} ${first}`, ...rest];
}

function expression(text: string, room: number): string[] {
  if (text.length <= room) return [text];
  const { rank, parts, groups } = outline(text);
  if (rank === ASSIGNMENT) return assignment(parts.slice(0, -1).join(" "), parts[parts.length - 1], room);
  // Numbers and names share lines, so that a table or a list of arguments does not run down the page.
  const isPacked = rank > ASSIGNMENT || (rank === LIST && !parts.some((part) => part.includes(": ")));
  if (rank >= STATEMENTS) return (isPacked ? filled(parts, room, " ") : parts).flatMap((part) => term(part, room));
  const literal = text.replace(/[,;]$/, "");
  if (STRING.test(literal)) return longString(literal, text.slice(literal.length), room);
  const group = groups.length > 0 ? longest(groups) : undefined;
  return group && group[1] - group[0] > 1 ? opened(text, group, room) : [text];
}

/** The later lines of a term that is itself cut at operators are indented under its first. */
function term(text: string, room: number): string[] {
  if (text.length <= room || outline(text).rank <= ASSIGNMENT) return expression(text, room);
  return expression(text, room - INDENT.length).map((line, k) => (k ? INDENT + line : line));
}

/** The lines of a statement, none longer than `room` unless it has no place to break. */
export function broken(text: string, room: number): string[] {
  if (text.length <= room) return [text];
  const [condition] = /^(?:} else |else )?(?:if|for|while) \(/.test(text) ? outline(text).groups : [];
  if (!condition) return term(text, room);
  const [head, body] = [text.slice(0, condition[1] + 1), text.slice(condition[1] + 2)];
  if (body.length <= 1) return opened(text, condition, room);
  const lines = head.length <= room ? [head] : opened(head, condition, room);
  return [...lines, ...broken(body, room - INDENT.length).map((line) => INDENT + line)];
}
