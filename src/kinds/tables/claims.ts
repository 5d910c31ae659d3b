// Names and codes that follow a convention, and the words that speak against them. A word is looked
// for anywhere in a text, so it may only say no.

import { fieldOf, hasOwn } from '../../values.js';
import { table } from './table.js';

/**
 * Stainless generates the SDKs of OpenAI, Groq and many more. Their errors have no `name`, and a
 * minifier renames the class. These fields are blank only if the words are not a server's.
 */
export const isStainless = (err: unknown): boolean =>
  ['status', 'headers'].every((key) => hasOwn(err, key) && fieldOf(err, key) === undefined);

export const connectionClaims = /* @__PURE__ */ table({
  rows: [
    { name: ['*ConnectionError', '*ConnectionRefusedError', '*NetworkError'] },
    { name: ['SequelizeHostNotReachableError'] },
    { type: ['StripeConnectionError'] },
    { message: ['Connection error.', 'Connection error. This may be *'], when: isStainless },
  ],
});

export const timeoutClaims = /* @__PURE__ */ table({
  rows: [
    { name: ['*TimeoutError'] },
    // ETIMEDOUT, ER_LOCK_WAIT_TIMEOUT, RequestTimeout, TIMEOUT_ERR
    { code: /timed?_?out(_?(err|error|exceeded))?$/i },
  ],
});

/** The codes that only repeat the claim of a lost connection: ESOCKET, NETWORK_ERROR, NO_INTERNET. */
export const connectionCode =
  /(network|internet|socket|connect(ion|ed)?|fetch|dns|offline|unavailable|unreachable)([_-]?(request|err|error|failed|failure|closed|reset|down|lost)){0,2}$/i;

/** The code or name that a base class gives to any error: UNKNOWN_ERROR, ERR_INTERNAL, UnknownError. */
export const placeholder = /^(err?_|e_?)?(app|generic|internal|unexpected|unknown)?(_?error)?$/i;

/** In a name or a code: InvalidTimeoutError, AlreadyHasActiveConnectionError, WRONG_NETWORK. */
export const misuseWords = /already|duplicate|illegal|invalid|missing|unknown|unsupported|wrong/i;

/**
 * In a message: the other side was reached, and refused the login, the request or TLS. The ends of the
 * pattern leave out the words of a host or a path, as in `login.example.com`.
 */
export const refusalWords =
  /(^|[^\w./])(auth|(un)?auth(enticat|ori[sz])\w+|credentials?|denied|forbidden|invalid|log[io]n|not support(ed)?|password)\b(?![-.:]\w)/i;

/** In a message: nobody was reached, so a refusal word only names the server or the task. */
export const outageWords =
  /offline|unreachable|unavailable|no (internet|response)|is down|(not|n't|to) reach\b|connect(ion)? to (the )?(auth\w*|login) \w+\.?$|(network error|lost) (during|while)/i;
