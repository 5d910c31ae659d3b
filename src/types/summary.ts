/** What `summaryOf` gives. Its other fields are known ones, such as `code`, and context. */
export type Summary = Error & {
  stack: string;
  /** The names of the error's keys that were left out, if there are any. */
  omitted?: string[];
  [key: string]: unknown;
};
