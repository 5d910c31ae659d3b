// Plain JavaScript, as an editor or `checkJs` sees it.

import to, { background, causedBy, ignore, isError, isNetwork, rethrow } from 'await-bounce';
import dropIn from 'await-bounce/await-to-js';
import { NotFound, p, rows } from '../domain.js';

const app = to.create({ rethrow: 'bug', log: (err) => err.message, errorExt: { app: 'shop' } });

export async function main() {
  const [err, user] = await to(p);
  // @ts-expect-error `user` is not `any`
  if (!err) void user.nmae;
  // @ts-expect-error nor is `err`
  if (isError(err) && isNetwork(err)) void err.mesage;

  const [missing, found] = await app(p, { is: NotFound, defaults: null });
  // @ts-expect-error a default of `null` does not make it `any`
  void found.nmae;
  if (missing) return missing.path + missing.app;

  const [, list] = await to(rows, { is: causedBy('network'), defaults: [] });
  // @ts-expect-error nor does an empty list
  void list[0].di;

  const [failed, other] = await dropIn(p);
  ignore(failed, 'abort');
  rethrow(failed, 'bug');
  await background(p);
  return other.name + to.sync(() => list[0].id)[1].toFixed();
}
