// The clients' codes, each beside a lookalike. tests/runtimes provokes those that loopback can.

import test from 'ava';
import { errorWith } from '../helpers/failures.js';
import { namesOf } from '../helpers/names.js';

function check(t, table) {
  for (const [fields, names] of table)
    t.is(namesOf(errorWith(fields)), names, JSON.stringify(fields));
}

test("Prisma's codes count only on its own errors", (t) => {
  const table = {
    P1001: 'network',
    P1017: 'network',
    P1002: 'timeout',
    P1008: 'timeout',
    P2024: 'timeout',
    P1000: '',
    P2028: '',
  };
  for (const [code, names] of Object.entries(table)) {
    check(t, [
      [{ name: 'PrismaClientKnownRequestError', code }, names],
      [{ name: 'PrismaClientInitializationError', errorCode: code }, names],
      [{ name: 'OutOfStock', code }, ''],
    ]);
  }
  const words = "Can't reach database server at `db:5432`";
  check(t, [
    [
      { name: 'PrismaClientInitializationError', message: `Invalid invocation:\n\n${words}` },
      'network',
    ],
    [{ name: 'PrismaClientValidationError', message: `data: { note: "${words}" }` }, ''],
    [{ code: 'P2010', message: `Code: \`N/A\`. Message: \`${words}\`` }, 'network'],
    [{ code: 'P2010', message: `Code: \`P0001\`. Message: \`${words}\`` }, ''],
  ]);
});

test('the codes and names of Firebase, postgres.js and Sequelize', (t) => {
  const parent = Object.assign(new AggregateError([]), { code: 'EHOSTUNREACH' });
  check(t, [
    [{ code: 'auth/network-request-failed' }, 'network'],
    [{ code: 'deadline-exceeded' }, 'timeout'],
    [{ code: 'functions/deadline-exceeded' }, 'timeout'],
    [{ code: 'unavailable' }, ''],
    [{ code: 'CONNECTION_CLOSED' }, 'network'],
    [{ code: 'CONNECTION_ENDED' }, ''],
    [{ name: 'SequelizeConnectionRefusedError', message: '', parent }, 'network'],
    [{ name: 'SequelizeHostNotReachableError', message: '', parent }, 'network'],
    [{ name: 'SequelizeAccessDeniedError', message: '' }, ''],
    [{ message: '', cause: parent }, ''],
  ]);
});

test("a peer's bad frame and a user's bad flag are no bugs", (t) => {
  for (const code of ['WS_ERR_INVALID_OPCODE', 'ERR_PARSE_ARGS_UNKNOWN_OPTION']) {
    t.is(namesOf(Object.assign(new RangeError('bad'), { code })), 'system', code);
  }
});

test('a TypeError with no message is a bug unless undici threw it', (t) => {
  const from = (file) =>
    Object.assign(new TypeError(), { stack: `TypeError\n    at close (${file}:1:1)` });
  t.is(namesOf(from('node:internal/deps/undici/undici')), 'system');
  t.is(namesOf(from('/app/main.js')), 'system bug');
});
