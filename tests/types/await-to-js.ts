// How code for await-to-js is written. This file must compile on TypeScript 4.9 too.

import to, { to as named } from 'await-bounce/await-to-js';
import * as namespace from 'await-bounce/await-to-js';
import { typeOf } from './expect.js';

interface User {
  name: string;
}
interface Problem {
  status: number;
}
interface Query<Row> extends Pick<Promise<Row[]>, keyof Promise<Row[]>> {
  limit(count: number): this;
}
type Tuple<Value, Err = Error> = Promise<[Err, undefined] | [null, Value]>;

declare const user: Promise<User>;
declare const query: Query<User>;
declare const loose: Promise<any>;
declare function get<Body = unknown, Reply = { data: Body }>(): Promise<Reply>;

typeOf(to(user)).is<Tuple<User>>();
typeOf(named(user, { id: 7 })).is<Tuple<User>>();
typeOf(namespace.default(user)).is<Tuple<User>>();
typeOf(to<User, Problem>(user)).is<Tuple<User, Problem>>();
typeOf(to<User, string>(loose)).is<Tuple<User, string>>();
typeOf(to(loose)).is<Tuple<any>>();
typeOf(to(query.limit(1))).is<Tuple<User[]>>();
typeOf(to(user as PromiseLike<User>)).is<Tuple<User>>();
typeOf(to(user as Promise<User | null>)).is<Tuple<User | null>>();
typeOf(to(Promise.all([user, query]))).is<Tuple<[User, User[]]>>();
typeOf(to(Promise.reject(new Error()))).is<Tuple<never>>();
typeOf(to(get<User>())).is<Tuple<{ data: User }>>();
typeOf(to<User>(get())).is<Tuple<User>>();
typeOf(to<User>(new Promise((resolve) => resolve({ name: '' })))).is<Tuple<User>>();
typeOf(to(1 as number)).is<Tuple<number>>();

export const generic = <T>(promise: Promise<T>): Tuple<T> => to<T>(promise);
export const loosely = (): Promise<[Problem | null, User | undefined]> => to(user);

export async function reassigned(): Promise<string> {
  let [err, found] = await to(user);
  if (err) return err.message;
  if (found?.name) return found.name;
  [err, found] = await to(user);
  return found?.name ?? String(err);
}

export async function narrowed(): Promise<string | number> {
  const [err, found] = await to<User, Problem>(user);
  return err ? err.status : found.name;
}

// @ts-expect-error the promise holds no number
void to<number>(user);
// @ts-expect-error context is an object
void to(user, 'context');
