// The small algorithms that the analyses share: iteration to a fixed point, and union-find.

/** Applies `rule` to each item, and again to those that it asks to `revisit`, until none is left. */
export function fixpoint<T>(items: Iterable<T>, rule: (item: T, revisit: (items: Iterable<T>) => void) => void): void {
  const pending = new Set(items);
  const revisit = (more: Iterable<T>) => {
    for (const item of more) pending.add(item);
  };
  for (const item of pending) {
    pending.delete(item);
    rule(item, revisit);
  }
}

/** The representative of a member's class in a union-find structure. Only that one holds the class's facts. */
export function rootOf<T extends { parent?: T }>(member: T): T {
  let root = member;
  while (root.parent) root = root.parent;
  for (let at = member; at.parent;) {
    const next = at.parent;
    at.parent = root;
    at = next;
  }
  return root;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Adds the bits of each callee to those of its callers, and so on up. */
export function spreadToCallers<Node>(bits: Map<Node, bigint>, callers: Map<Node, Node[]>): void {
  fixpoint([...bits.keys()], (callee, revisit) => {
    for (const caller of callers.get(callee) ?? []) {
      const before = bits.get(caller) ?? 0n;
      const after = before | (bits.get(callee) ?? 0n);
      bits.set(caller, after);
      if (after !== before) revisit([caller]);
    }
  });
}
