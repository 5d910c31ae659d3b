import to, { causedBy, rethrow } from 'await-bounce';
import { NotFound, guest, p, type User } from './domain.js';
import { sides, typeOf } from './expect.js';

// As the DOM library and @types/node declare it, which this folder does without.
interface AbortSignal {
  readonly aborted: boolean;
  readonly reason: any;
  addEventListener(type: string, listener: (event: object) => void): void;
  throwIfAborted(): void;
}
declare class AbortController {
  signal: AbortSignal;
}
const controller = new AbortController();
const { signal } = controller;

sides(to(p, { is: signal, defaults: guest })).are<Error, User>();
sides(to(p, { is: [signal, 'network'], rethrow: signal })).are<Error, User | undefined>();
rethrow(new Error(), signal);

// `err` is the wrapper, so it does not have the type of what matched.
sides(to(p, { is: causedBy(NotFound), rethrow: causedBy('bug') })).are<Error, User | undefined>();
typeOf(causedBy([signal, { code: 'ENOENT' }])).is<(reason: unknown) => boolean>();

sides(to(p, { is: Boolean, defaults: guest })).are<Error, User>();

declare class Logger {
  static error(message: any, stack?: string): void;
}
void to(p, { log: Logger });

// @ts-expect-error a misspelt rule name
causedBy('netwrok');
// @ts-expect-error a controller is no rule
void to(p, { is: controller });

sides(to(p, { is: NotFound, rethrow: [], defaults: null })).are<NotFound, User | null>();

// An inline predicate or logger needs no annotation.
void to(p, { is: [], log: { error: (err) => typeOf(err).is<Error>() } });
void to(p, {
  is: [(reason) => typeOf(reason).is<unknown>()],
  rethrow: (reason) => typeOf(reason).is<unknown>(),
});
to.create({ log: (err) => typeOf(err).is<Error>() });
