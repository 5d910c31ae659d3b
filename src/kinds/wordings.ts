// How runtimes report the outside world. `fetch` throws a plain TypeError, as a bug does, and
// mostly leaves only the message to tell them apart.

interface Coded extends Error {
  code?: unknown;
}

const networkCodes: unknown[] = [
  // Sockets
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  'EPIPE',
  'ETIMEDOUT',
  // DNS
  'EAI_AGAIN',
  'ENOTFOUND',
  'ESERVFAIL',
  'ETIMEOUT',
  // axios, undici
  'ERR_NETWORK',
  'UND_ERR_CONNECT_TIMEOUT',
  'UND_ERR_SOCKET',
];

/** Whole messages, so that "Failed to fetch user" is not one. */
const fetchMessages = [
  'fetch failed', // Node, Deno
  'terminated', // Node, in the body
  'error reading a body from connection', // Deno, in the body
  'Failed to fetch', // Chromium
  'network error', // Chromium, in the body
  'NetworkError when attempting to fetch resource.', // Firefox
  'Error in input stream', // Firefox, in the body
  'Content-Length header of network response exceeds response Body.', // Firefox, in the body
  'Load failed', // Safari
  'Network request failed', // React Native
  'Network request timed out', // React Native
];

const otherMessages = [
  'Network connection lost.', // workerd
  'stream has been aborted', // axios, in the body; its code is that of a bad HTTP status
];

export function reportsLostConnection(err: Coded): boolean {
  if (networkCodes.includes(err.code)) return true;
  // Monitoring tools append the host.
  const message = err.message.replace(/ \(\S+\)$/, '');
  return (err.name === 'TypeError' ? fetchMessages : otherMessages).includes(message);
}

/** Node and Bun set a code on `new URL`; `fetch` on Node and the other runtimes only say it. */
export const reportsBadUrl = (err: Coded): boolean =>
  err.code === 'ERR_INVALID_URL' ||
  (err.name === 'TypeError' &&
    /Invalid (base )?URL|parse URL from|not a valid URL|URL is not valid|parsed as a URL/.test(
      err.message,
    ));
