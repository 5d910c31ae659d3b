// Where an error keeps another: the one list, for the names and for `causedBy`.

import type { Fields } from '../values.js';

/** Each is read by its name, which is several times as fast as a loop over keys. */
export const carriedBy = (err: Fields): unknown[] => [
  err.cause,
  err.parent, // Sequelize
  err.originalError, // mssql, node-redis
  err.error, // Angular, an ErrorEvent
  err.detail, // Stripe
  err.networkError, // urql
  err.lastError, // the AI SDK's retries
];
