// Each way in which a method can need a #private member. Engines and compilers word each complaint
// in their own way.

class Refused extends Error {
  static #titles = { 403: 'Forbidden', 502: 'Bad Gateway' };
  #left = 3;
  status = 403;
  config = { token: 'secret' };

  #word() {
    return 'left';
  }
  get #unit() {
    return 'tries';
  }
  set #limit(value) {
    this.#left = value;
  }

  read() {
    return this.#left;
  }
  write() {
    this.#left = 3;
    return 'written';
  }
  count() {
    this.#left *= 1;
    return this.#left > 0;
  }
  call() {
    return this.#word();
  }
  getter() {
    return this.#unit;
  }
  setter() {
    this.#limit = 3;
    return 'set';
  }
  async later() {
    await null;
    return this.#left;
  }
  title() {
    return Refused.#titles[this.status];
  }
  token() {
    return [Object.keys(this), this.config.token];
  }
}

class Child extends Refused {
  inherited() {
    return super.read();
  }
  async inheritedLater() {
    return super.later();
  }
}

export const rightAnswers = {
  read: 3,
  write: 'written',
  count: true,
  call: 'left',
  getter: 'tries',
  setter: 'set',
  later: 3,
  inherited: 3,
  inheritedLater: 3,
  title: 'Bad Gateway',
  token: 'TypeError',
};

/** What each method gives, or the name of what it throws, on the copy that `wrap` makes. */
export async function answersOfCopy(wrap) {
  const context = { status: 502, config: undefined };
  const [copy] = await wrap(Promise.reject(Object.freeze(new Child())), context);
  const answers = {};
  for (const method of Object.keys(rightAnswers)) {
    answers[method] = await (async () => copy[method]())().catch((fault) => fault.name);
  }
  return answers;
}
