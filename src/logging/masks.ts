// The secrets that clients put into texts. Each pattern finds one, behind a first group that stays.
//
// A server can choose a message, so each must take linear time: no repetition may run past the next
// place where the pattern could start, unless it is then sure to match.

/** A pattern whose secret is the value that follows it: a text in quotes, or one word. */
const andValue = (start: RegExp): RegExp =>
  new RegExp(start.source + /('[^']*'|"[^"]*"|[^\s"]+)/.source, start.flags);

const secrets = [
  // postgres://app:pw@host, as `fetch` quotes it. An invalid URL may have a `/` or `?` in its password.
  /(:\/\/)(?:[^\s"/:]*:(?!\d+[/?])[^\s":]*|[^\s"/?]*)(?=@)/g,

  // ?key=value&sig=value, as got, ky and node-fetch quote it. A value ends before a frame's
  // `:line:column` and a sentence's punctuation. In a frame, source maps need Vite's ?t=1 and ?v=1a.
  /([?&#](?![tv]=[\da-f]+:\d+:\d)[^\s"?&#=]+=)[^\s"&=][^\s"&]*?(?=(:\d+:\d+)?[)',.:;]{0,2}([\s"&]|$))/g,

  // Any header's value, as `fetch` quotes it if it has a line break.
  /(")[^"]*(?=" is an invalid header value)/g,

  // Bearer eyJ…, but not a word, as in 'Bearer token missing' and 'Bearer realm="shop"'.
  /((?:[Bb]earer|BEARER) +)(?![A-Za-z][a-z]{0,14}(=["']|[),.:;]?(\s|$))|token["'])[\w.~+/=-]+/g,

  // --token x, as child_process and execa quote a command. Not '--token is required'.
  /* @__PURE__ */ andValue(
    /([ -]-(?:\w+-){0,5}\w*(?:auth|credentials|key|pass|passphrase|passwd|password|pwd|secret|token)(?:=| +))(?!--|(and|flag|for|is|must|option|or|requires|to|was|with) )/gi,
  ),

  // -u ann:pw, as curl takes it.
  /* @__PURE__ */ andValue(/( -u ?|-user[ =])(?=[^\s:=]*:)/g),

  // A flag of one letter is a password only for certain programs: for others, -p is a port.
  /* @__PURE__ */ andValue(/((mysql|mariadb)(?:(?!\2).){0,200}? -p)/g),
  /* @__PURE__ */ andValue(/((login|mongo|sshpass)(?:(?!\2).){0,200}? -p ?)/g),
  /* @__PURE__ */ andValue(/((redis-cli)(?:(?!\2).){0,200}? -a )/g),

  // -H 'Cookie: x', as curl takes any header. With no quotes, it ends at the next flag or URL.
  /((?: -H|--header)[ =]["']?[\w-]+: ?(?:Basic |Bearer )?)[^\n"']+?(?=[\n"']| -| \w+:\/\/|$)/g,

  // PGPASSWORD=x, a connection string and JSON. A bare `key` is too common a word.
  /* @__PURE__ */ andValue(
    /((?:authorization|cookie|password|pwd|secret|token|[\w-]key)(?:=|": ?\[?))(?!=|\*\*\*)/gi,
  ),

  // Authorization: Basic x and X-Api-Key: x, wherever they stand, as in git's http.extraHeader.
  /(authorization: (?:basic|bearer|token) |-(?:token|key): ?)[^\s"']+/gi,

  // All the rest is what was sent: Drizzle's parameters, and the variables of graphql-request.
  /(\nparams: |"variables":)[^]+/g,
];

export function mask(text: string): string {
  // Most texts are one word, such as a code or a key, and no pattern finds anything in that.
  if (!/\W/.test(text)) return text;
  // Most others have no secret either, and `search` says so much sooner than `replace`.
  return secrets.reduce(
    (rest, secret) => (rest.search(secret) < 0 ? rest : rest.replace(secret, '$1***')),
    text,
  );
}
