// One program can load the library twice, by import and by require. The two copies share state and recognise each
// other's errors through `Symbol.for`, which gives both the same symbol.

const keyOf = (name: string): symbol => Symbol.for(`fishpak.${name}`);

/**
 * Returns the one object of this name that all copies share. The first copy to ask supplies it as `initial`. If the
 * global object is frozen, nothing can be shared, and each copy gets its own `initial`.
 */
export function sharedByCopies<T extends object>(name: string, initial: T): T {
  const key = keyOf(name);
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: initial });
  return (Reflect.get(globalThis, key) as T | undefined) ?? initial;
}

/** Marks an error as an instance of the class `name`, in a way that every copy of the library recognises. */
export function brand(error: Error, name: string): void {
  Object.defineProperty(error, keyOf(name), { value: true });
}

/** `Symbol.hasInstance` for a class that brands its instances. A subclass that only inherits it gets the usual test. */
export function hasBrand(type: object, name: string, value: unknown): boolean {
  return Object.hasOwn(type, Symbol.hasInstance)
    ? keyOf(name) in Object(value)
    : Function.prototype[Symbol.hasInstance].call(type, value);
}
