// The keys that a summary takes from an error, beside its context. Each
// tells what went wrong. A key that may hold what was sent, such as `config` or `sql`, has no place here.

/** A value under one of these is taken if it is no object. */
export const valueKeys: unknown[] = [
  'name',
  'message',
  'stack',
  'code', // Node, and most clients
  'errno', // Node, mysql2
  'syscall', // Node
  'address', // Node
  'port', // Node
  'hostname', // Node's DNS
  'path', // Node's fs, yup
  'type', // Stripe, openai, body-parser
  'status', // axios, a Response, Octokit, openai
  'statusCode', // got, undici, Stripe, http-errors
  'statusText', // a Response, ofetch
  'httpStatusCode', // AWS
  'requestId', // AWS, Stripe
  'exitCode', // execa
  'signal', // child_process, execa
  'constraint', // pg
  'table', // pg
  'column', // pg
  'msg', // FastAPI's answers
  'errMsg', // WeChat's APIs
  'error', // OAuth's and NestJS's answers
  'error_description', // OAuth's answers
  'reason', // Elasticsearch, OpenSSL
  'title', // answers in application/problem+json
  'cause', // any error, as in `{ cause: 'no such user' }`
  'errors', // yup's messages, and what `Promise.any` was rejected with
];

/** An object under one of these is searched for the keys of both lists. So is each item of an array. */
export const innerKeys: unknown[] = [
  'cause', // any error
  'errors', // AggregateError, GraphQL's answers, Sequelize
  'error', // SuppressedError, Angular, openai, many answers
  'suppressed', // SuppressedError, and this package's own errors about misuse
  'parent', // Sequelize
  'originalError', // mssql, node-redis
  'detail', // Stripe, FastAPI's answers
  'response', // axios, got, ky, superagent, Octokit
  'data', // axios's response, ofetch
  'body', // got's and superagent's response, undici, Elasticsearch
  '$metadata', // AWS
];
