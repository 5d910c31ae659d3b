// TypeErrors and RangeErrors that report bad input or a bad response, and so are no bugs.
// These rows only rule a bug out, so they may be loose where apps vary the runtimes' words. Whole
// texts that a loose row covers are in the comment beside it.

import { table } from './table.js';

/** Node's words for malformed form data. Its `cause` is the parser's TypeError, which is no bug. */
export const badFormData = 'Failed to parse body as FormData.';

export const badData = /* @__PURE__ */ table({
  rows: [
    {
      code: [
        'ERR_INVALID_URL', // Node, Bun
        '*_ENCODED_DATA', // ERR_ENCODING_INVALID_ENCODED_DATA from a fatal TextDecoder: Node, Bun
        '*Redirect*', // TooManyRedirects: Bun
        'ERR_FORMDATA_PARSE_ERROR', // Bun
        'ERR_PARSE_ARGS_*', // util.parseArgs: an unknown flag, a missing value, a stray argument
        'WS_ERR_*', // ws: a bad frame, or a message over `maxPayload`

        // More data than a limit allows
        '*MAXBUFFER', // ERR_CHILD_PROCESS_STDIO_MAXBUFFER: Node
        '*TOO_LARGE', // ERR_BUFFER_TOO_LARGE, ERR_FS_FILE_TOO_LARGE: Node; FST_ERR_CTP_BODY_TOO_LARGE: Fastify

        // Damaged compressed data: Node, Bun
        'ERR__ERROR_FORMAT_*',
        'ERR_TRAILING_JUNK_AFTER_STREAM_END',
        'Z_BUF_ERROR',
        'Z_DATA_ERROR',
        'Z_NEED_DICT',

        // A bad certificate or handshake: Bun, which passes on OpenSSL's dozens of codes
        'CERT*',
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
        '*parse URL*', // 'Failed to parse URL from': Node, Chromium
        '*not a valid URL*', // 'is not a valid URL': Firefox
        '*parsed as a URL*', // 'cannot be parsed as a URL': Safari
        '*URL is not valid*', // Safari

        // A bad redirect, or a response that can't be read
        '*`verbose: true`*', // 'pass `verbose: true` in the second argument to fetch()': Bun
        'Fetch failed: *redirect*', // 'Maximum number of redirects', 'Encountered redirect': Deno
        'Too many redirect*', // 'Too many redirects': workerd

        // Damaged compressed data, in a body or a DecompressionStream
        'brotli decode failed', // Bun
        'Missing dictionary', // Bun
        'zstd decode failed', // Bun
        'amount of bytes *', // 'amount of bytes read does not match': Deno
        'corrupt deflate stream', // Deno
        'incomplete deflate stream', // Deno
        'corrupt gzip stream does not have a matching checksum', // Deno
        /CRC (?!is )[^]*/, // 'CRC computed does not match': Deno; not 'CRC is not a function'
        'failed to write whole buffer', // Deno
        'Invalid Data', // Deno
        'Called close() on a decompression stream with incomplete data', // workerd
        'Trailing bytes after end of compressed data', // workerd
        'Compressed input was truncated.', // Chromium
        'Junk found after end of compressed data.', // Chromium
        'The compressed data was not valid*', // Chromium
        'The input data is corrupted: *', // Firefox
        'The input is ended without reaching the stream end', // Firefox
        'The stream needs a preset dictionary but such setup is unsupported', // Firefox
        'Unexpected input after the end of stream', // Firefox

        // A fatal TextDecoder
        '*encoded data is not valid*', // Deno
        'Failed to decode input*', // workerd
        '*encoded data was not valid*', // Chromium
        '*Decoding failed.', // Firefox, which says the same of damaged compressed data

        // Malformed form data
        'Content-Type was not one of "multipart/form-data" *', // Node
        '*multipart/form-data must *', // 'must provide a boundary': Deno
        'Missing content type', // Deno
        '* boundary string *', // 'No boundary string', 'No initial …', 'No subsequent …': workerd
        'Unrecognized Content-Type header value.*', // workerd
        'Invalid MIME type', // Chromium
      ],
    },

    // The rest are in any letter case.

    // Bun, Deno
    {
      name: ['TypeError'],
      message: /^(brotli error|inflate failed|invalid gzip header|unexpected end of file)$/i,
    },
    // 'brotli decompression failed', 'deflate decompression error': Deno
    // 'Decompression failed.', 'Gzip decompression failed.', 'Brotli decompression failed.': workerd
    // 'Brotli decompression error': Firefox
    { name: ['TypeError'], message: /decompression (error|failed)/i },
    // 'Failed to parse body as FormData.': Node
    // 'Body can not be decoded as form data', 'Unable to parse body as form data': Deno
    // 'Parsing a Body as FormData requires a Content-Type header.': workerd
    // 'Could not parse content as FormData.': Firefox
    { name: ['TypeError'], message: /(body|content|decoded) as form ?data\b/i },
    // 'Invalid time value': V8. 'Invalid Date', 'date value is not finite': Bun, Safari, Firefox
    // 'Date value out of bounds': Hermes
    {
      name: ['RangeError'],
      message: /^(invalid time value$|invalid date$|date value is not |date value out of bounds$)/i,
    },
  ],
});
