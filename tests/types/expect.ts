type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** No arguments if the types are the same; if not, one that shows the actual type. */
type Mismatch<Actual, Expected> = Same<Actual, Expected> extends true ? [] : [actual: Actual];

/** `typeOf(value).is<T>()` compiles only if the type of `value` is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is: <Expected>(...mismatch: Mismatch<Actual, Expected>) => void;
};

/** Likewise for the two sides of a result: `err` when there is one, and `res` when there is none. */
export declare function sides<R extends [unknown, unknown]>(
  result: R | Promise<R>,
): {
  are: <Err, Res>(
    ...mismatch: [
      ...Mismatch<Exclude<R, [null, unknown]>[0], Err>,
      ...Mismatch<Extract<R, [null, unknown]>[1], Res>,
    ]
  ) => void;
};
