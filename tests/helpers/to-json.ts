// One error for each way in which a `toJSON` can get at its data.

import ModernError from 'modern-errors';
import serialize from 'modern-errors-serialize';

const message = 'declined secret-message';
const stack = 'Error\n    at secret-stack';
const details = new WeakMap();

class Declined extends Error {
  order = 7;
  card = 'secret-card';
  login = { user: 'ann', password: 'secret-password' };
  constructor() {
    super(message, { cause: 'secret-cause' });
    this.stack = stack;
    details.set(this, { status: 402 });
  }
}

const listed = (err) => {
  const { name, message, stack, cause, order, card, login } = err;
  return { name, message, stack, cause, order, card, login };
};
const renamed = (err) => ({
  title: err.message?.split(' '),
  trace: err.stack?.split('\n'),
  error: { why: err.cause, number: err.card, account: err.login },
});
const shapes = {
  'lists fields': listed,
  'spreads the error': (err) => ({ ...err }),
  'nests the spread': (err) => ({ error: { ...err, toJSON: undefined } }),
  'uses other keys': renamed,
};

/** Each gives a class whose JSON is `shape` and a status. */
const ties = {
  'nothing private': (shape) =>
    class extends Declined {
      toJSON() {
        return { ...shape(this), status: 402 };
      }
    },
  'a #private field': (shape) =>
    class extends Declined {
      #status = 402;
      toJSON() {
        return { ...shape(this), status: this.#status };
      }
    },
  'a #private field, by an alias': (shape) =>
    class extends Declined {
      #status = 402;
      toJSON() {
        const statusOf = (err) => err.#status;
        return { status: statusOf(this), ...shape(this) };
      }
    },
  'a helper with a #private field': (shape) =>
    class extends Declined {
      #status = 402;
      describe() {
        return { ...shape(this), status: this.#status };
      }
      toJSON() {
        return this.describe();
      }
    },
  'a WeakMap that it needs': (shape) =>
    class extends Declined {
      toJSON() {
        return { ...shape(this), status: details.get(this).status };
      }
    },
  'a WeakMap that it can do without': (shape) =>
    class extends Declined {
      toJSON() {
        return { ...shape(this), ...details.get(this) };
      }
    },
  'an arrow function': (shape) =>
    class extends Declined {
      toJSON = () => ({ ...shape(this), status: 402 });
    },
  'an own function': (shape) =>
    class extends Declined {
      toJSON = function () {
        return { ...shape(this), status: 402 };
      };
    },
};

const AppError = ModernError.subclass('AppError', { plugins: [serialize] });

class AsText extends Declined {
  #status = 402;
  toJSON() {
    return `${this.#status} ${this.message} ${this.card}`;
  }
}

/** By name, a function that makes the error. Its secrets all begin with `secret-`. */
export const errorsWithToJson = {
  'no toJSON': () => new Declined(),
  'a text, with a #private field': () => new AsText(),
  'modern-errors': () =>
    Object.assign(new AppError(message, { props: { ...new Declined() } }), { stack }),
};
for (const [tie, classOf] of Object.entries(ties)) {
  for (const [name, shape] of Object.entries(shapes)) {
    const Class = classOf(shape);
    errorsWithToJson[`${tie}, ${name}`] = () => new Class();
  }
}
