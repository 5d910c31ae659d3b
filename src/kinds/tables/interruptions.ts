// What an operation looks like that ran out of time or was called off.

import { isStainless } from './claims.js';
import { inNodeWords } from './connections.js';
import { table } from './table.js';

export const timeouts = /* @__PURE__ */ table({
  messages: [
    /* @__PURE__ */ inNodeWords(['ETIMEDOUT', 'ETIMEOUT']),
    '4 DEADLINE_EXCEEDED: *', // @grpc/grpc-js
    'Failed to connect before the deadline', // @grpc/grpc-js
    'Command timed out after * milliseconds*', // execa
    'Opening handshake has timed out', // ws
  ],
  rows: [
    // The caller can choose axios's message. It has the same code for a browser that left the page,
    // and passes on a socket's `write ECONNABORTED`.
    {
      name: ['AxiosError'],
      code: ['ECONNABORTED'],
      message: /^(?!Request aborted|\w+ ECONNABORTED)/,
    },
    { code: ['ECONNABORTED'], message: ['Timeout of *', '*timeout of *'] }, // superagent
    { name: ['TypeError'], message: ['Network request timed out'] }, // React Native
    { code: ['*deadline-exceeded'] }, // Firebase
    { name: ['FetchError'], type: ['body-timeout', 'request-timeout'] }, // node-fetch 2
    {
      message: [
        'Request timed out.',
        'Request timed out. Node.js fetch timed out*', // openai 7, at undici's `headersTimeout`
        'Giving up on waiting for file *',
      ],
      when: isStainless,
    },
  ],
});

export const aborts = /* @__PURE__ */ table({
  messages: [
    'fetch failed: The operation was aborted*', // Expo
    'fetch failed: *has been canceled*', // 'Fetch request has been canceled': Expo
    '1 CANCELLED: Cancelled on client', // @grpc/grpc-js
    'Command was canceled*', // execa
    'Command was gracefully canceled*', // execa
    'WebSocket was closed before the connection was established', // ws
    'CancelledError', // TanStack Query
  ],
  rows: [
    { name: ['*AbortError'] }, // the web's name, and a convention of SDKs
    { code: ['ECANCELLED', 'ERR_CANCELED'] }, // DNS, axios
    { code: ['ABORTED'], message: ['Aborted'] }, // superagent; databases have the code for a conflict
    { type: ['aborted'], message: ['The operation was aborted.'] }, // node-fetch 3, minified
    { message: ['Request was aborted.'], when: isStainless },
  ],
});
