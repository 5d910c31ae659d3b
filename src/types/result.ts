/** What `to` gives. `if (err)` tells the two apart. */
export type Result<Value, Err = Error> = [err: Err, result: undefined] | [err: null, result: Value];
