import test from 'ava';
import { summaryOf } from '../../src/index.js';
import { errorWith } from '../helpers/failures.js';

/** Each text has its secrets between « and ». */
const texts = [
  'connect to postgres://«app:s3cret»@db:5432/shop failed',
  'redis://«:s3cret»@cache and https://«ghp_s3cret»@git.test/a/b',
  'smtp://«ann@shop.test:s3cret»@mail',
  'https://«app:s3:cret»@host',
  'Failed to parse URL from postgres://«app:p#w/s3?c@ret»@db/shop',
  'request to http://host/v1?access_token=«s3cret»&sig=«a%2Fb=» failed, reason: refused',
  '[POST] "http://host/v1?key=«s3cret»&empty=&page[size]=«2»": 401 Unauthorized',
  "cannot GET /v1/orders?sig=«s3cret» (500), see 'http://host/?a=«b»'.",
  'redirected to http://host/#access_token=«s3cret»',
  'Headers.append: "«Basic s3\ncret»" is an invalid header value.',
  'Bearer «eyJhbGciOi.J9-_x» is not a legal HTTP header value',
  'sent "Bearer «secret»", bearer «token-1», Bearer «abcdef==» and Bearer «abcdefghijklmnopqrstuvwx»',
  'Command failed: deploy --token «x» --api-key=«s3cret» --db-password «a&b» --force',
  'Command failed: deploy --client-secret «\'s3 cret\'» --password=«"s3 cret"» now',
  'Command failed: deploy --pass=«s3cret» --auth «a:b» --passphrase «-s3cret» Pwd=«s3cret;»',
  'Command failed: vault login -token «s3cret» -storepass=«s3cret» --pwd  «s3cret» --credentials «s3cret»',
  "Command failed: curl -u «ann:s3cret» -u«sk_s3cret:» --proxy-user «'ann:s3 cret'» http://host",
  'Command failed: /usr/bin/mysqldump -h mysql -u app -p«s3cret» --port 3306 shop',
  'Command failed: docker login -u ann -p «s3cret» registry.test',
  'Command failed: mongosh --host mongo -u ann -p «s3cret» shop',
  'Command failed: sshpass -p «s3cret» ssh -p 2222 host',
  'Command failed: redis-cli -h cache -a «s3cret» ping',
  'Command failed: curl -H \'Cookie: «a=s3cret; b=2»\' --header "apikey: «s3cret»" http://host',
  'Command failed: curl -H Authorization: «Bot s3cret» -f -H X-Sig:«s3cret» http://host\ncurl: (22) 401',
  'Command failed: git -c http.extraHeader="AUTHORIZATION: BEARER «s3cret»" fetch, BEARER «s3cret»',
  'Command failed: PGPASSWORD=«s3cret» AWS_SECRET_ACCESS_KEY=«a/b» psql',
  'Command failed: curl -H \'Authorization: Basic «YTpi»\' -H "X-Api-Key: «s3cret»" http://host',
  '400 - {"access_token":«"s3 cret"»,"set-cookie":[«"sid=1"»],"status":400}',
  'Failed query: insert into cards values ($1, $2)\nparams: «4242,line\n    at home»',
  'no: {"request":{"query":"mutation { pay }","variables":«{"iban":"DE1"}}}»',
];

for (const text of texts) {
  test(`masked: ${JSON.stringify(text)}`, (t) => {
    const [given, masked] = [text.replace(/[«»]/g, ''), text.replace(/«[^]*?»/g, '***')];
    const fields = { name: given, path: given, response: { data: { title: given } } };
    const reason = new Error(given, { cause: new AggregateError([given], given) });
    const frames = reason.stack.slice(`Error: ${given}`.length);

    const summary = summaryOf(Object.assign(reason, fields));
    t.is(summary.stack, `Error: ${masked}${frames}`);
    const { name, message, path, response, cause } = summary;
    t.deepEqual(
      [name, message, path, response.data.title, cause.message, cause.errors[0]],
      Array(6).fill(masked),
    );
  });
}

const prose = [
  'Is it ok? Set a = b & c = d, or key=value. Why?',
  'Write to ann@shop.test, or see https://shop.test:8080/@ann/posts#top and http://[::1]:80/@fs/a',
  "Cannot find module 'file:///app/node_modules/@shop/db/index.js'",
  'Bearer token is missing. Expected a "Bearer token". Bearer authentication failed',
  'The bearer of bad news sent WWW-Authenticate: Bearer realm="shop", not Bearer <token>',
  'Option --token is required. Use --password to log in, or --key --force --verbose true',
  'Missing flag --token for this command. The --key flag and --secret was unknown; --auth requires a value',
  'Command failed: mkdir -p out && git push -u origin main && docker run -p 80:80 shop --user ann',
  'Command failed: mysql -p shop',
  "Access denied for user 'app'@'localhost' (using password: YES)",
  'Invalid token: expired. Invalid params: expected 2. Missing authorization: not allowed',
  "assert(user?.id===7&&token===other), Cannot read properties of undefined (reading 'token')",
  'select * from users where id = ? and name=? - Key (email) already exists',
];

for (const text of prose) {
  test(`unchanged: ${text}`, (t) => {
    t.is(summaryOf(new Error(text)).message, text);
  });
}

test('frames keep their files and lines, also behind a query', (t) => {
  const frames = [
    '    at load (http://localhost:5173/src/api.ts?t=1:10:5)',
    '    at http://localhost:5173/node_modules/.vite/deps/ky.js?v=1a2b3c4d:3:9',
    '    at get (file:///app/node_modules/.pnpm/ky@1.14.3/node_modules/@shop/db/a.js:1:2)',
    '    at pay (https://shop.test/checkout?token=«s3cret»&step=«2»:120:7)',
    'pay@https://shop.test/checkout?session=«s3cret»:120:7',
  ];
  for (const stack of [['Error: failed', ...frames].join('\n'), frames.at(-1)]) {
    const summary = summaryOf(errorWith({ stack: stack.replace(/[«»]/g, '') }));
    t.is(summary.stack, stack.replace(/«.*?»/g, '***'));
  }
});

test('a stack is masked even if the message has changed since', (t) => {
  const reason = new Error('Failed query: select $1\nparams: s3cret');
  const expected = reason.stack.replace('s3cret', '***');
  for (const message of [
    '',
    'Failed query',
    `in the job that pays all orders: ${reason.message}`,
  ]) {
    t.is(summaryOf(Object.assign(reason, { message })).stack, expected);
  }
});
