import to, { isError, isNetwork, type Options, type Result, type Rule } from 'await-bounce';
import { ApiError, Denied, NotFound, guest, isApiError, p, rows } from './domain.js';
import type { Row, User } from './domain.js';
import { sides, typeOf } from './expect.js';

export async function narrowing() {
  const [err, res] = await to(p, { is: 'any' });
  typeOf(err).is<Error | null>();
  typeOf(res).is<User | undefined>();
  if (err) return typeOf(err).is<Error>();
  typeOf(res).is<User>();

  const [missing, user] = await to(p, {
    is: { code: 'ENOENT' },
    defaults: guest,
    errorExt: { id: 7 },
  });
  if (missing) return typeOf(missing.code).is<'ENOENT'>();
  typeOf(user).is<User>();

  const [failed, list] = await to(rows, { defaults: [] });
  if (failed) return isNetwork(failed) ? failed.name : failed.message;
  list.push({ id: 1 });
}

// Each option
sides(to(p)).are<Error, User | undefined>();
sides(to(p, {})).are<Error, User | undefined>();
sides(to(p, null)).are<Error, User | undefined>();
sides(to(p, undefined)).are<Error, User | undefined>();
sides(to(p, { log: { error() {} }, is: undefined })).are<Error, User | undefined>();
sides(to(p, { defaults: null })).are<Error, User | null>();
sides(to(p, { defaults: { name: 'x', role: 'guest' } })).are<Error, User>();
sides(to(rows, { defaults: [] })).are<Error, Row[]>();
sides(to(Promise.resolve(1), { defaults: 0 })).are<Error, number>();
sides(to(p, { is: 'any' })).are<Error, User>();
sides(to(p, { is: 'any', defaults: null, rethrow: 'bug' })).are<Error, User>();
sides(to(p, { is: 'network', rethrow: 'bug' })).are<Error, User | undefined>();
sides(to(p, { is: isApiError, rethrow: 'unmatched' })).are<ApiError, User>();
sides(to(p, { errorExt: { id: 7 } })).are<Error & { id: number }, User | undefined>();
void to(p, { log: (err) => typeOf(err).is<Error>() });

// Each kind of rule
sides(to(p, { is: [NotFound, Denied] })).are<NotFound | Denied, User | undefined>();
sides(to(p, { is: TypeError })).are<TypeError, User | undefined>();
sides(to(p, { is: isError })).are<Error, User | undefined>();
sides(to(p, { is: (reason) => typeOf(reason).is<unknown>() })).are<Error, User | undefined>();
sides(to(p, { is: { code: 'ENOENT' }, defaults: guest })).are<Error & { code: 'ENOENT' }, User>();
sides(to(p, { is: { path: /x/, cause: { status: 404 } }, defaults: guest })).are<
  Error & { path: string; cause: { status: 404 } },
  User
>();
sides(to(p, { is: [{ code: 'A' }, { status: 1 }], defaults: guest })).are<
  (Error & { code: 'A' }) | (Error & { status: 1 }),
  User
>();

// A reason that is no Error is not `err` itself
declare class Reply {
  get status(): number;
  text(): string;
}
declare const isText: (reason: unknown) => reason is string;
declare const isReply: (reason: unknown) => reason is Reply;
declare const hasCode: (reason: unknown) => reason is { code: string };
sides(to(p, { is: Reply, defaults: guest })).are<Error & { cause: Reply }, User>();
sides(to(p, { is: isText, defaults: guest })).are<Error & { cause: string }, User>();
sides(to(p, { is: isReply, defaults: guest })).are<Error, User>();
sides(to(p, { is: hasCode, defaults: guest })).are<Error & { code: string }, User>();

// `any` and `toString` do not count as methods
type Routed = { status: number; data: any; extra?: any };
type Printed = { status: number; toString(): string };
type Mixed = { data: any; body: unknown; read?(): string };
declare const isRouted: (reason: any) => reason is Routed;
declare const isPrinted: (reason: unknown) => reason is Printed;
declare const isEither: (reason: unknown) => reason is Routed | Reply;
declare const isMixed: (reason: unknown) => reason is Mixed;
sides(to(p, { is: isRouted, defaults: guest })).are<Error & Routed, User>();
sides(to(p, { is: isPrinted, defaults: guest })).are<Error & Printed, User>();
sides(to(p, { is: isEither, defaults: guest })).are<(Error & Routed) | Error, User>();
sides(to(p, { is: isMixed, defaults: guest })).are<Error, User>();

export async function contextReplacesFields() {
  const [err] = await to(p, { is: ApiError, errorExt: { status: 'down' } });
  if (err) typeOf(err.status).is<string>();
  const [same] = await to(p, { is: ApiError, errorExt: { status: 500 } });
  if (same) return same satisfies ApiError;
}

declare class Guarded extends Error {
  private options: object;
  protected level: number;
  status: number;
}
export async function contextNamedLikeHiddenMembers() {
  const [err] = await to(p, { is: Guarded, errorExt: { options: 'none' } });
  if (err) typeOf([err.options, err.message]).is<string[]>();
  const [other] = await to(p, { is: Guarded, errorExt: { level: 'high' } });
  if (other) typeOf(other.level).is<string>();
  if (other) typeOf(other.status).is<number>();
}

// Options that are not known exactly
declare const anyOptions: Options;
declare const userOptions: Options<User>;
declare const anyRule: Rule;
declare const maybeGuest: User | undefined;
declare const maybeAll: { is?: 'any' };
declare const flag: boolean;
const frozen = { is: [NotFound, Denied], rethrow: 'unmatched' } as const;
sides(to(p, anyOptions)).are<Error, unknown>();
sides(to(p, userOptions)).are<Error, User | undefined>();
sides(to(p, { is: anyRule })).are<Error, User | undefined>();
sides(to(p, { defaults: maybeGuest })).are<Error, User | undefined>();
sides(to(p, maybeAll)).are<Error, User | undefined>();
sides(to(p, { is: flag ? 'any' : 'boom' })).are<Error, User | undefined>();
sides(to(p, flag ? { is: 'any' } : undefined)).are<Error, User | undefined>();
sides(to(p, frozen)).are<NotFound | Denied, User>();
sides(to(p, JSON.parse('{}'))).are<Error, unknown>();
sides(to(p, { errorExt: JSON.parse('{}') })).are<
  Error & Record<string, unknown>,
  User | undefined
>();

// Type arguments written out
sides(to<User>(p)).are<Error, User | undefined>();
sides(to<User>(p, { is: 'any', defaults: guest, errorExt: { id: 7 } })).are<
  Error,
  User | undefined
>();
sides(to<User>(() => p, userOptions)).are<Error, User | undefined>();
sides(to<User, ApiError>(p, { is: isApiError })).are<ApiError, User | undefined>();
sides(to.sync<User>(() => JSON.parse(''))).are<Error, User | undefined>();

// Each kind of operation
declare const bare: { then(onValue: (value: Row) => void): void };
declare const callable: PromiseLike<Row> & (() => string);
sides(to(bare, { is: 'any' })).are<Error, Row>();
sides(to(callable, { is: 'any' })).are<Error, Row>();
sides(to(() => p, { is: 'any' })).are<Error, User>();
sides(to(() => guest, { is: 'any' })).are<Error, User>();
sides(to(guest, { is: 'any' })).are<Error, User>();
sides(to(flag ? p : rows, { is: 'any' })).are<Error, User | Row[]>();
sides(
  to(
    Promise.resolve(() => guest),
    { is: 'any' },
  ),
).are<Error, () => User>();
sides(to(Promise.all([p, rows]), { is: 'any' })).are<Error, [User, Row[]]>();
sides(to(JSON.parse(''))).are<Error, any>();
sides(to(Promise.resolve<any>(1))).are<Error, any>();
sides(to(Promise.resolve<unknown>(1))).are<Error, unknown>();
sides(to(Promise.reject(new Error()))).are<Error, undefined>();
sides(to(guest as never)).are<Error, undefined>();
sides(to(Promise.resolve(), { is: 'any' })).are<Error, void>();
sides(to.sync(() => guest, { defaults: null })).are<Error, User | null>();
typeOf([p].map(to)).is<Promise<Result<User | undefined>>[]>();

// A generic call keeps its own type. tests/runtimes has those of real libraries.
declare function get<Body = any, Reply = { data: Body }>(): Promise<Reply>;
sides(to(() => get(), { is: 'any' })).are<Error, { data: any }>();
sides(to(async () => get<User>(), { is: 'any' })).are<Error, { data: User }>();
sides(to(() => new Promise((resolve) => resolve(1)))).are<Error, unknown>();
sides(to<User>(() => get())).are<Error, User | undefined>();

// In generic code, and where the result's type is given
export async function orElse<T>(operation: Promise<T>, defaults: T): Promise<T> {
  const [err, res] = await to(operation, { is: 'any' });
  if (!err) return res;
  const [, fallback] = await to(operation, { defaults });
  return fallback ?? defaults;
}
export const declared: Promise<Result<User, NotFound>> = to(p, { is: NotFound, defaults: guest });

// Context may give a field another type, and `err` can still be thrown.
export async function retypedField(): Promise<Error | string> {
  const [err] = await to(p, { is: ApiError, errorExt: { status: 'down' } });
  if (err) throw err;
  const [renamed] = await to(p, { errorExt: { name: 7 } });
  if (renamed) typeOf(renamed.name).is<number>();
  return 'fine';
}

// A function's literal is widened, as `await` of the same call would have it.
sides(to(() => 'tea', { is: 'any' })).are<Error, string>();
sides(to(async () => true, { is: 'any' })).are<Error, boolean>();
