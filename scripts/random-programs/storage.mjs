// Storage association: a COMMON block that each routine lays out in its own way, EQUIVALENCE, and elements passed as arrays
// of another shape or type. Values are stored under one view, and their bits are printed under another.
import { BYTES, TYPES, shown, times } from "./tools.mjs";

const SIZE = 96;

export function storage({ integer, pick, constant, chance }, id) {
  const types = pick(["R", "RC", "IR", "DZ", "IRD", "KINRDCZ"]);

  /** Members that fill SIZE bytes, each aligned. */
  function layout() {
    const members = [];
    for (let offset = 0; offset < SIZE;) {
      const type = pick(
        [...types].filter((type) => offset % Math.min(BYTES[type], 8) === 0 && offset + BYTES[type] <= SIZE),
      );
      const count = Math.min(pick([1, 1, 2, 4, 6]), Math.floor((SIZE - offset) / BYTES[type]));
      members.push(shaped(type + members.length, count, offset));
      offset += count * BYTES[type];
    }
    return members;
  }

  function shaped(name, count, offset = 0, scalar = count === 1) {
    const [lower, rows] = [pick([1, 1, 0, -2]), count % 2 === 0 && chance(0.5) ? count / 2 : count];
    const declared = scalar ? name : `${name}(${lower}:${lower + rows - 1}${rows < count ? ",2" : ""})`;
    const at = (k) =>
      scalar ? name : `${name}(${lower + (k % rows)}${rows < count ? `,${1 + Math.floor(k / rows)}` : ""})`;
    return { name, type: name[0], count, offset, scalar, declared, at };
  }

  /** A view of another type that starts at an element of `member`, and ends by `end`. */
  function overlay(name, member, end) {
    const k = integer(0, member.count - 1);
    const offset = member.offset + k * BYTES[member.type];
    const fits = [...types].filter((type) => offset % Math.min(BYTES[type], 8) === 0 && offset + BYTES[type] <= end);
    const type = pick(fits);
    return {
      ...shaped(type + name, integer(1, Math.min(6, Math.floor((end - offset) / BYTES[type]))), offset, false),
      start: member.at(k),
    };
  }

  const stores = (members) =>
    times(integer(1, 4), () => {
      const { at, count, type } = pick(members);
      return `${at(integer(0, count - 1))} = ${constant(type)}`;
    });

  const listing = (members) =>
    shown(
      id,
      "99Z17",
      members.map(({ name }) => name),
    );
  const callees = [];

  function pass(members) {
    const arrays = members.filter(({ scalar }) => !scalar);
    if (arrays.length === 0) return [];
    const member = pick(arrays);
    const dummy = overlay("X", member, member.offset + member.count * BYTES[member.type]);
    const name = `P${id}X${callees.length}`;
    callees.push([
      `SUBROUTINE ${name}(${dummy.name})`,
      TYPES,
      `DIMENSION ${dummy.declared}`,
      listing([dummy]),
      ...stores([dummy]),
      "END",
    ]);
    return [`CALL ${name}(${dummy.start})`];
  }

  function routine(name, members, calls) {
    const local = shaped(`${pick(types)}L`, 6);
    const views = [overlay("E", pick(members), SIZE), overlay("F", local, 6 * BYTES[local.type])].filter(() =>
      chance(0.6),
    );
    const all = [...members, local, ...views];
    return [
      `SUBROUTINE ${name}`,
      TYPES,
      `COMMON /B${id}/ ${members.map(({ declared }) => declared)}`,
      `DIMENSION ${[local, ...views].map(({ declared }) => declared)}`,
      ...views.map((view) => `EQUIVALENCE (${view.name}, ${view.start})`),
      ...times(6, (k) => `${local.at(k)} = ${integer(1, 99)}`),
      ...stores(all),
      ...pass(all),
      ...calls.flatMap((callee) => [`CALL ${callee}`, listing(members), ...stores(all)]),
      listing(all),
      "END",
    ];
  }

  const first = layout();
  const others = [`U${id}`, `V${id}`];
  const units = [
    routine(`T${id}`, first, others),
    ...others.map((name) => routine(name, chance(0.3) ? first : layout(), [])),
  ];
  return [...units, ...callees].flat();
}
