// One program can load the library twice, by import and by require. The copies meet through registered symbols.

const keyOf = (name: string): symbol => Symbol.for(`fishpak.${name}`);

/** The one object of this name that all copies use. It is `initial` for the first to ask, or if globals are frozen. */
export function sharedByCopies<T extends object>(name: string, initial: T): T {
  const key = keyOf(name);
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: initial });
  return (Reflect.get(globalThis, key) as T | undefined) ?? initial;
}

/** Marks an error as an instance of the class `name`, in whichever copy. */
export function brand(error: Error, name: string): void {
  Object.defineProperty(error, keyOf(name), { value: true });
}

/** `Symbol.hasInstance` for a class that brands its instances. A subclass that only inherits it gets the usual test. */
export function hasBrand(type: object, name: string, value: unknown): boolean {
  return Object.hasOwn(type, Symbol.hasInstance)
    ? keyOf(name) in Object(value)
    : Function.prototype[Symbol.hasInstance].call(type, value);
}
