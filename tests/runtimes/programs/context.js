// Prints what frameworks, serialisers and loggers do with the context of an error.

import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { PassThrough } from 'node:stream';
import to, { summaryOf } from 'await-bounce';

const errWith = async (errorExt) =>
  (await to(Promise.reject(new Error('no ads')), { is: 'any', errorExt }))[0];
const fail = async () => {
  throw await errWith({ status: 401, headers: { 'x-secret': 'token' } });
};
async function answerOf(server) {
  const { status, headers } = await fetch(`http://127.0.0.1:${server.address().port}`);
  server.close().closeAllConnections();
  return [status, headers.get('x-secret')];
}

const subjects = {
  async frameworks() {
    const fastify = (await import('fastify')).default().get('/', fail);
    await fastify.listen({ host: '127.0.0.1', port: 0 });
    const koa = new (await import('koa')).default()
      .on('error', () => {})
      .use(fail)
      .listen(0, '127.0.0.1');
    await once(koa, 'listening');
    return { fastify: await answerOf(fastify.server), koa: await answerOf(koa) };
  },

  async serialisers() {
    const err = await errWith({ page: 'checkout' });
    const { port1, port2 } = new MessageChannel();
    port1.postMessage(err);
    const [posted] = await once(port2, 'message');
    port1.close();
    const { renderToPipeableStream } = await import('react-server-dom-webpack/server');
    const react = await text(renderToPipeableStream({ err }, {}).pipe(new PassThrough()));
    return {
      structuredClone: { ...structuredClone(err) },
      postMessage: [posted.message, { ...posted }],
      react: [react.includes('no ads'), react.includes('checkout')],
    };
  },

  async serverAction() {
    const err = await errWith({});
    const { renderToPipeableStream } = await import('react-server-dom-webpack/server');
    const sent = (value) => text(renderToPipeableStream(value, {}).pipe(new PassThrough()));
    const answers = await Promise.all([{ err }, { error: err.message }].map(sent));
    return answers.map((answer) => answer.includes('no ads'));
  },

  async roarr() {
    const { Roarr, ROARR } = await import('roarr');
    const lines = [];
    ROARR.write = (line) => lines.push(line);
    const logs = [Roarr, (err) => Roarr.error({ ...summaryOf(err) }, 'failed')];
    const seen = [];
    for (const log of logs) {
      await to(Promise.reject(new Error('no ads')), { log, errorExt: { page: 2 } });
      seen.push(
        lines
          .splice(0)
          .map((line) => JSON.parse(line))
          .map(({ message, context }) => [context.message ?? message, context.page]),
      );
    }
    return seen;
  },
};

console.log(JSON.stringify(await subjects[process.argv[2]]()));
