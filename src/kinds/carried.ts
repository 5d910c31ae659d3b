// Where an error keeps another: the one list, for the names and for `causedBy`.

import type { Fields } from '../values.js';

/**
 * Shows `pick` each field in turn, until it gives a truthy value. They are written out because a
 * list of them makes sorting an ordinary error a sixth slower.
 */
export const pickCarried = (err: Fields, pick: (inner: unknown) => unknown): unknown =>
  pick(err.cause) ||
  pick(err.parent) || // Sequelize
  pick(err.originalError) || // mssql, node-redis
  pick(err.error) || // Angular, an ErrorEvent
  pick(err.detail) || // Stripe
  pick(err.networkError) || // urql
  pick(err.lastError); // the AI SDK's retries
