// Where the class of an error misleads about whether it is a bug.

import type { Mark } from './marks.js';

/** TypeErrors and RangeErrors that report bad input or a bad response. */
export const badData: Mark[] = [
  {
    code: [
      /^ERR_INVALID_URL$/, // Node, Bun
      /_ENCODED_DATA$/, // a fatal TextDecoder: Node, Bun
      /(MAXBUFFER|TOO_LARGE)$/, // output over `maxBuffer` or `maxOutputLength`
      /^Z_/, // corrupt gzip: Node, Bun
      /(^|_)CERT|^UNABLE_TO_|^EPROTO$/, // a bad certificate or handshake: Bun
      /Redirect|FORMDATA/, // a bad redirect, malformed form data: Bun
    ],
  },
  {
    name: /^TypeError$/,
    message: [
      // An invalid URL
      /(Invalid|Invalid base|parse|not a valid|parsed as a) URL|URL is not valid/,

      // A redirect loop, or a response that can't be read
      /^(Fetch failed: .*|Too many )redirect/, // Deno, workerd
      /`verbose: true`/, // Bun

      // A corrupt compressed body
      /^(invalid gzip header|unexpected end of file|brotli error|inflate failed)$/i, // Deno, Bun
      /^(CRC|amount of bytes) /, // Deno
      /decompression (error|failed)/i, // Deno, workerd

      // A fatal TextDecoder
      /encoded data \w+ not valid/, // Deno, Chromium
      /Decoding failed\.$/, // Firefox, which says the same of corrupt gzip
      /^Failed to decode input/, // workerd

      // Malformed form data
      / as form ?data\b/i, // Node, Deno, Firefox, workerd
      /multipart\/form-data(" or| must|,)| boundary string /, // Node, Deno, workerd
      /^(Missing content|Invalid MIME) type$/, // Deno, Chromium
    ],
  },
  // An invalid date
  { name: /^RangeError$/, message: /^(invalid (time value|date)$|date value is not )/i },
];

/** Why undici refuses to send a request, such as one with a forbidden header. */
export const badRequests: Mark[] = [{ code: /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)/ }];

/** Firefox's stack overflow, which is no system error. */
export const stackOverflows: Mark[] = [
  { name: /^InternalError$/, message: /^too much recursion$/ },
];
