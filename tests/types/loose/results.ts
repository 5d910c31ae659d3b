// A project without `strict`, where `null` and `undefined` belong to every type.

import to, { type Options, type Result, type Rule, type To } from 'await-bounce';
import { Denied, NotFound, guest, isApiError, p, rows } from '../domain.js';
import type { ApiError, Row, User } from '../domain.js';
import { typeOf } from '../expect.js';

type Gives<Value, Err = Error> = Promise<Result<Value, Err>>;

typeOf(to(p)).is<Gives<User>>();
typeOf(to(p, {})).is<Gives<User>>();
typeOf(to(p, null)).is<Gives<User>>();
typeOf(to(p, { log: null })).is<Gives<User>>();
typeOf(to(p, { defaults: null })).is<Gives<User>>();
typeOf(to(p, { defaults: undefined, is: undefined })).is<Gives<User>>();
typeOf(to(p, { defaults: 'none' })).is<Gives<User | 'none'>>();
typeOf(to(rows, { is: 'network', rethrow: 'bug', defaults: [] })).is<Gives<Row[]>>();
typeOf(to(p, { is: 'any', defaults: 0 })).is<Gives<User>>();
typeOf(to(p, { is: [NotFound, Denied], rethrow: 'unmatched' })).is<
  Gives<User, NotFound | Denied>
>();
typeOf(to(p, { is: isApiError })).is<Gives<User, ApiError>>();
typeOf(to(p, { is: { code: 'ENOENT' } })).is<Gives<User, Error & { code: 'ENOENT' }>>();
typeOf(to(p, { errorExt: { id: 7 } })).is<Gives<User, Error & { id: number }>>();
typeOf(to(p, {} as Options<User>)).is<Gives<User>>();
typeOf(to(p, JSON.parse('{}'))).is<Gives<unknown>>();
typeOf(to<User>(() => p)).is<Gives<User>>();
typeOf(to.sync(() => guest)).is<Result<User>>();
typeOf([p].map(to)).is<Gives<User>[]>();
typeOf(to.create({ is: NotFound, defaults: 0 })(p)).is<Gives<User | 0, NotFound>>();
void to(p, { is: [], log: (err) => typeOf(err).is<Error>() });

// Any instance fits the type of another.
export const asWider: To<{ is: Rule }> = to;
export const asEmpty: To<{ is: []; rethrow: 'bug' }> = to.create({ is: [] });

export async function orDefault<T>(promise: Promise<T>, fallback: T): Promise<T> {
  const [err, value] = await to(promise, { defaults: fallback });
  if (err) throw err;
  return value;
}

export async function unchecked() {
  const [err, user] = await to(p, { is: [NotFound, Denied] });
  // Nothing asks for a check of `err` first, but a check of its class still narrows.
  typeOf(user).is<User>();
  if (err instanceof NotFound) typeOf(err).is<NotFound>();
}

// @ts-expect-error a misspelt option
void to(p, { is: 'any', lgo: null });
// @ts-expect-error a misspelt rule name
void to(p, { is: 'netwrok' });
