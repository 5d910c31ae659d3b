// What a connection that could not be made, or was cut, looks like.

import type { Mark } from './marks.js';

/** Node's and Deno's `fetch` say this of every failure, and give the real one as the `cause`. */
export const fetchFailed: Mark = { name: /^TypeError$/, message: /^fetch failed$/ };

export const lostConnections: Mark[] = [
  {
    code: [
      // Node's sockets and DNS
      /^E(CONN(ABORTED|REFUSED|RESET)|(HOST|NET)(DOWN|UNREACH)|PIPE|TIMED?OUT|AI_AGAIN|NOTFOUND|REFUSED|SERVFAIL)$/,
      /^UND_ERR_(CONNECT_TIMEOUT|SOCKET|RES_CONTENT)/, // undici
      /^ERR_NETWORK$/, // axios
      /connection_?(refused|lost)$/i, // Bun 1.3, and drivers such as mysql2
    ],
    // A child process that times out, or closes its input, has the code of a socket.
    syscall: /^(?!spawn)/,
  },
  // A convention of drivers and SDKs, and webpack's lost chunk
  { name: /(Connection|Network|ChunkLoad)Error$/ },

  // `fetch` throws a plain TypeError, as a bug does, so only the message tells them apart.
  fetchFailed,
  {
    name: /^TypeError$/,
    message: [
      /^terminated$/, // Node, in the body
      /^error sending request (?!.*user's Body)/, // Deno 2.5, unless the caller's stream failed
      /^error reading a body from connection$/, // Deno, in the body
      /^Failed to fetch$/, // Chromium
      /^network error$/, // Chromium, in the body
      /^NetworkError when attempting to fetch resource\.$/, // Firefox
      /^Error in input stream$/, // Firefox, in the body
      /^Content-Length header .* response Body\.$/, // Firefox, in the body
      /^Load failed$/, // Safari
      /^Network request (failed|timed out)$/, // React Native
      /^(Failed to fetch|error loading) dynamically imported module(: |$)/, // Chromium, Firefox
      /^Importing a module script failed\.$/, // Safari
    ],
  },
  {
    message: [
      // Node's own words, which drivers often keep while they drop the code. The codes are written
      // out again because bundlers can't drop a table that builds a RegExp.
      /^(connect|read|write|getaddrinfo|query\w+) E(CONN(ABORTED|REFUSED|RESET)|(HOST|NET)(DOWN|UNREACH)|PIPE|TIMED?OUT|AI_AGAIN|NOTFOUND|REFUSED|SERVFAIL)( \S+)?$/,
      /^socket hang up$/,

      /^Network connection lost\.$/, // workerd
      /^stream has been aborted$/, // axios, in the body; its code is that of a bad HTTP status
      // Expo, except for its aborts. Apps write the same words before an HTTP status.
      /^fetch failed: (?!The operation was aborted|.*has been canceled|(HTTP )?\d{3}( |$))/,
    ],
  },

  // A body that ends early. Node has the same codes for any stream, and for a bug in a server.
  { name: /^FetchError$/, code: /PREMATURE/ }, // node-fetch
  { name: /^ReadError$/, code: /^ERR_HTTP_CONTENT/ }, // got
];
