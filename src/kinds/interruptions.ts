// What an operation looks like that ran out of time or was called off.

import type { Mark } from './marks.js';

export const timeouts: Mark[] = [
  // Three conventions. An "invalid timeout" is a bad setting.
  { name: /^(?!.*Invalid).*TimeoutError$/ },
  { code: /^(?!.*invalid).*timed?_?out(_?(err|error|exceeded))?$/i },
  { message: /^(connect|read|write|getaddrinfo|query\w+) ETIMED?OUT( \S+)?$/ },

  // The caller can choose axios's message. 'Request aborted' is a browser that left the page.
  { name: /^AxiosError$/, code: /^ECONNABORTED$/, message: /^(?!Request aborted)/ },
  { code: /^ECONNABORTED$/, message: /timeout of /i }, // superagent
  { name: /^FetchError$/, type: /-timeout$/ }, // node-fetch 2
];

export const aborts: Mark[] = [
  { name: /AbortError$/ }, // the web's name, and a convention of SDKs
  { code: /^(ERR_CANCELED|ECANCELLED)$/ }, // axios, DNS
  { code: /^ABORTED$/, message: /^Aborted$/ }, // superagent; databases have the code for a conflict
  { message: /^fetch failed: (The operation was aborted|.*has been canceled)/ }, // Expo
];
