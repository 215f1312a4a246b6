const specimens = new Map<() => object, object>();

/**
 * Keeps the result of `make` alive: empty instances of the classes of a search. Once a class has no
 * instance, a full garbage collection in V8 may drop its layout and all code compiled for it. The
 * next call then starts in the interpreter, which can cost more than the search itself.
 *
 * A field that will hold fractions must hold no small integer here, or the layout would change.
 */
export function keepSpecimens(make: () => object): void {
  if (!specimens.has(make)) specimens.set(make, make());
}
