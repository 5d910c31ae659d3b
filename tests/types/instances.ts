import { to, type Options, type To } from 'await-bounce';
import { Denied, NotFound, guest, p, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

// Exported, so that the compiler has to name their types.
export const all = to.create({ is: 'any', rethrow: 'bug' });
export const lenient = to.create({ is: NotFound, defaults: null });
export const { sync, create } = lenient;

sides(all(p)).are<Error, User>();
sides(all(p, { log: null })).are<Error, User>();
sides(all(p, { is: undefined })).are<Error, User>();
sides(all(p, { is: Denied })).are<Denied, User | undefined>();
sides(all<User>(p, { is: Denied })).are<Error, User | undefined>();
sides(lenient(p)).are<NotFound, User | null>();
sides(lenient(p, { defaults: guest })).are<NotFound, User>();
sides(sync(() => guest)).are<NotFound, User | null>();
sides(create({ rethrow: 'unmatched' })(p)).are<NotFound, User>();

declare const options: Options;
sides(all(p, options)).are<Error, unknown>();
sides(to.create(options)(p)).are<Error, unknown>();

export const named: To<{ is: 'any'; rethrow: 'bug' }> = all;

export async function contextIsMerged() {
  const app = to.create({ errorExt: { app: 'shop', id: 0 } });
  const [err] = await app.create({ errorExt: { step: 1 } })(p, { errorExt: { id: 'a' } });
  if (err) typeOf([err.app, err.step, err.id] as const).is<readonly [string, number, string]>();
}
