import { hasOwn, isObject, isRecord, tagOf, type Fields } from './values.js';

/** The error for a value that the caller should not have passed as `name`. */
export function misuse(name: string, value: unknown, allowed: string): TypeError {
  return new TypeError(`await-bounce: \`${name}\` must be ${allowed}; got ${describe(value)}`);
}

/** Throws unless `options` is an object whose own keys are all in `known`. */
export function checkKeys(options: unknown, known: string[], advice: string): Fields {
  if (!isRecord(options)) throw misuse('options', options, 'an object');
  for (const key in options) {
    if (!known.some((name) => name === key) && hasOwn(options, key)) {
      throw new TypeError(
        `await-bounce: unknown option \`${key}\`; got ${describe(options[key])}. ` +
          `The options are ${known.join(', ')}. Context for the error goes in \`${advice}\``,
      );
    }
  }
  return options;
}

function describe(value: unknown): string {
  if (isObject(value)) return tagOf(value);
  return typeof value === 'string' ? `'${value}'` : String(value);
}
