/** The plainer test `unknown extends T` holds for `{}` too, unless `strictNullChecks` is on. */
export type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

/** Whether the user's project is compiled without `strictNullChecks`. */
export type IfLoose<Then, Else> = null extends {} ? Then : Else;
