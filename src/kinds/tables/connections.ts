// What a connection that could not be made, or was cut, looks like.

import { table } from './table.js';

/** Node's sockets and DNS. */
export const socketCodes = [
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETUNREACH',
  'ENOTFOUND',
  'EPIPE',
  'EREFUSED',
  'ESERVFAIL',
  'ETIMEDOUT',
  'ETIMEOUT',
];

/** After the code: the address, and ` - Local (:::0)` if the attempt failed at once. */
const where = '( \\S+)?( - Local( \\S+)?)?';

/**
 * Node's own words, such as `read ECONNRESET`. Drivers often keep them while they drop the code. If
 * a host has several addresses they join the attempts with commas, and as in Node the first counts.
 */
export const inNodeWords = (codes: string[]): RegExp =>
  new RegExp(
    `(connect|read|write|getaddrinfo|query\\w+) (${codes.join('|')})${where}(, connect E\\w+${where})*`,
  );

export const lostConnections = /* @__PURE__ */ table({
  messages: [
    /* @__PURE__ */ inNodeWords(socketCodes),
    'socket hang up', // Node
    'Network connection lost.', // workerd
    'stream has been aborted', // axios, in the body; its code is that of a bad HTTP status
    'fetch failed: The Internet connection appears to be offline.', // Expo on iOS
    'fetch failed: Failed to connect to *', // Expo on Android
    'Unable to preload CSS for *', // Vite
    '14 UNAVAILABLE: No connection established*', // @grpc/grpc-js
    '14 UNAVAILABLE: Connection dropped', // @grpc/grpc-js
    '14 UNAVAILABLE: Name resolution failed for target *', // @grpc/grpc-js
    '14 UNAVAILABLE: read ECONNRESET*', // @grpc/grpc-js
  ],
  rows: [
    { code: socketCodes },
    {
      code: [
        'auth/network-request-failed', // Firebase
        'ERR_NETWORK', // axios
        'UND_ERR_CONNECT_TIMEOUT', // undici
        'UND_ERR_RES_CONTENT_LENGTH_MISMATCH', // undici
        'UND_ERR_SOCKET', // undici
      ],
    },
    // A convention: Bun 1.3's ConnectionRefused, mysql2's PROTOCOL_CONNECTION_LOST
    { code: /connection_?(refused|lost)$/i },
    { name: ['*ChunkLoadError'] }, // webpack
    // A body that ends early. Node has the same codes for any stream, and for a bug in a server.
    { name: ['FetchError'], code: ['ERR_STREAM_PREMATURE_CLOSE'] }, // node-fetch
    { type: ['system'], code: ['ERR_STREAM_PREMATURE_CLOSE'] }, // node-fetch 3, minified
    { name: ['ReadError'], code: ['ERR_HTTP_CONTENT_LENGTH_MISMATCH'] }, // got
  ],
});

/** `fetch` throws a plain TypeError, as a bug does, so only the message tells them apart. */
export const fetchFailures = /* @__PURE__ */ table({
  messages: [
    'fetch failed', // Node, Deno
    'terminated', // Node, in the body
    /error sending request (?!.*user's Body)[^]*/, // Deno 2.5, unless the app's stream failed
    'error reading a body from connection', // Deno, in the body
    ' A network error occurred.', // Bun
    'Network connection lost', // Workers
    'Failed to fetch', // Chromium
    'network error', // Chromium, in the body
    'Failed to fetch dynamically imported module', // Chromium
    'Failed to fetch dynamically imported module: *', // Chromium
    'NetworkError when attempting to fetch resource.', // Firefox
    'Error in input stream', // Firefox, in the body
    'Content-Length header of network response exceeds response Body.', // Firefox, in the body
    'error loading dynamically imported module', // Firefox
    'error loading dynamically imported module: *', // Firefox
    'Load failed', // Safari
    'The Internet connection appears to be offline.', // Safari 16
    'Importing a module script failed.', // Safari
    'Network request failed', // React Native
    'Network request timed out', // React Native
  ],
});

/** These have no status, but repeat what an API has answered, as when its own database is down. */
export const apiErrors = [
  'ApolloError', // Apollo Client 3
  'CombinedGraphQLErrors', // Apollo Client 4
  'PostgrestError', // Supabase, which passes on PostgreSQL's code too
  'TRPCClientError', // tRPC
];
