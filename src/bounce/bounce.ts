// The real Bounce. It relies on `instanceof`, so errors from another realm get a second opinion.

import Bounce from '@hapi/bounce';
import * as portable from './portable.js';
import { isForeign } from './realms.js';

export const isError = (reason: unknown): boolean =>
  Bounce.isError(reason) || portable.isError(reason);

export const isBoom = (reason: unknown): boolean =>
  Bounce.isBoom(reason) || (isForeign(reason) && portable.isBoom(reason));

export const isSystem = (reason: unknown): boolean =>
  Bounce.isSystem(reason) || (isForeign(reason) && portable.isSystem(reason));
