// TypeErrors and RangeErrors that report bad input or a bad response, and so are no bugs.

import { table } from './table.js';

export const badData = /* @__PURE__ */ table({
  rows: [
    {
      code: [
        'ERR_INVALID_URL', // Node, Bun
        'ERR_ENCODING_INVALID_ENCODED_DATA', // a fatal TextDecoder: Node, Bun
        'ERR_FORMDATA_PARSE_ERROR', // Bun

        // More data than a limit allows
        'ERR_BUFFER_TOO_LARGE', // Node
        'ERR_CHILD_PROCESS_STDIO_MAXBUFFER', // Node
        'ERR_FS_FILE_TOO_LARGE', // Node
        'FST_ERR_CTP_BODY_TOO_LARGE', // Fastify

        // Damaged compressed data: Node, Bun
        'ERR__ERROR_FORMAT_*',
        'ERR_TRAILING_JUNK_AFTER_STREAM_END',
        'Z_BUF_ERROR',
        'Z_DATA_ERROR',
        'Z_NEED_DICT',

        // A bad certificate or handshake: Bun, which passes on OpenSSL's dozens of codes
        'CERT_*',
        '*_CERT*',
        'UNABLE_TO_*',
        'EPROTO',
      ],
    },
    {
      name: ['TypeError'],
      message: [
        // An invalid URL
        '*Invalid URL*', // Deno, workerd, Chromium
        '*Invalid base URL*', // Chromium
        '*Failed to parse URL from *', // Node, Chromium
        '* is not a valid URL*', // Firefox
        '* cannot be parsed as a URL*', // Safari
        'URL is not valid*', // Safari

        // A bad redirect, or a response that can't be read
        '*pass `verbose: true` in the second argument to fetch()', // Bun
        'Fetch failed: Maximum number of redirects *', // Deno
        'Fetch failed: Encountered redirect *', // Deno
        'Too many redirects*', // workerd

        // Damaged compressed data, in a body or a DecompressionStream
        'brotli decode failed', // Bun
        'inflate failed', // Bun
        'Missing dictionary', // Bun
        'zstd decode failed', // Bun
        'unexpected end of file', // Bun, Deno
        'amount of bytes read does not match', // Deno
        'brotli decompression failed', // Deno
        'brotli error', // Deno
        'corrupt deflate stream', // Deno
        'corrupt gzip stream does not have a matching checksum', // Deno
        'CRC computed does not match', // Deno
        'deflate decompression error*', // Deno
        'failed to write whole buffer', // Deno
        'Invalid Data', // Deno
        'Invalid gzip header', // Deno, in a body
        'invalid gzip header', // Deno
        'Brotli decompression failed.', // workerd
        'Called close() on a decompression stream with incomplete data', // workerd
        'Decompression failed.', // workerd
        'Gzip decompression failed.', // workerd
        'Trailing bytes after end of compressed data', // workerd
        'Compressed input was truncated.', // Chromium
        'Junk found after end of compressed data.', // Chromium
        'The compressed data was not valid*', // Chromium
        'Brotli decompression error: *', // Firefox
        'Decoding failed.', // Firefox
        'The input data is corrupted: *', // Firefox
        'The input is ended without reaching the stream end', // Firefox
        'The stream needs a preset dictionary but such setup is unsupported', // Firefox
        'Unexpected input after the end of stream', // Firefox

        // A fatal TextDecoder
        'The encoded data is not valid', // Deno
        'Failed to decode input.', // workerd
        '*The encoded data was not valid*', // Chromium
        '*: Decoding failed.', // Firefox

        // Malformed form data
        'Failed to parse body as FormData.', // Node
        'Content-Type was not one of "multipart/form-data" *', // Node
        'Body can not be decoded as form data', // Deno
        '*multipart/form-data must provide a boundary', // Deno
        'Missing content type', // Deno
        'Unable to parse body as form data', // Deno
        'No boundary string in Content-Type header.*', // workerd
        'No initial boundary string *', // workerd
        'No subsequent boundary string *', // workerd
        'Parsing a Body as FormData requires a Content-Type header.', // workerd
        'Unrecognized Content-Type header value.*', // workerd
        'Invalid MIME type', // Chromium
        'Could not parse content as FormData.', // Firefox
      ],
    },
    {
      name: ['RangeError'],
      message: [
        'Invalid time value', // V8
        'Invalid Date', // Bun, Safari
        'invalid date', // Firefox
        'date value is not finite in *', // Bun, Firefox
      ],
    },
  ],
});
