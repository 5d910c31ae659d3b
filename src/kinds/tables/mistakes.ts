// Where the class of an error misleads about whose fault it is.

import { table } from './table.js';

/** Firefox's stack overflow, which is no system error. */
export const stackOverflows = /* @__PURE__ */ table({
  rows: [{ name: ['InternalError'], message: ['too much recursion'] }],
});

/** Why undici refuses to send a request, such as one with a forbidden header. */
export const badRequestCodes = [
  'UND_ERR_INVALID_ARG',
  'UND_ERR_NOT_SUPPORTED',
  'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH',
];

/** How undici trips over what a server sent. These look like bugs, but are not the program's. */
export const undiciFaults = [
  'Cannot perform ArrayBuffer.prototype.slice on a detached ArrayBuffer', // a redirected Buffer body, on Node 20 and 22
  'false == true', // a status below 100, on Node 20
  'Proxy Authentication Required', // before ' (407)', from a ProxyAgent with `proxyTunnel: false`
];

/** Each is an AbortError, though nobody has called the request off. */
export const falseAborts = /* @__PURE__ */ table({
  messages: [
    'Proxy response (*) !== 200 when HTTP Tunneling', // undici
    'Command aborted due to connection close', // ioredis
  ],
});

/** A stack whose first frame is in undici, be it Node's copy or the package. */
export const undiciStack = /^(?:(?!\n +at )[^])*\n +at .*[/\\]undici[/\\]/;
