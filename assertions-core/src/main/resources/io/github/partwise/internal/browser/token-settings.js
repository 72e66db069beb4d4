// What comes of a token that a consumer's rule sets.
import { Bench } from './token-probe.js';
import { passage } from './token-reasons.js';
import { Stage } from './token-stage.js';
import { readsOf } from './token-syntax.js';

const MOST_TRIED = 24;
const KEYWORD = /^(inherit|initial|unset|revert(-layer)?|)$/i;

/** @typedef {'UNREAD' | 'NOT_BELOW' | 'BLOCKED' | 'NO_EFFECT' | 'WRONG_TYPE'} Futility */

/**
 * Why setting the token on these elements does nothing, or null if it works on one of them.
 * @param {Declaration} declaration
 * @param {Element[]} elements
 * @param {Look} look
 * @param {Styles} styles
 * @returns {Futility | null}
 */
export function futility(declaration, elements, look, styles) {
  /** @type {Futility[]} */
  const reasons = [];
  for (const element of elements.slice(0, MOST_TRIED)) {
    const reason = futilityOn(declaration, new Bench(element, look, new Stage(element, element)), styles);
    if (reason === null) return null;
    reasons.push(reason);
  }
  return reasons[0] ?? null;
}

/**
 * @param {Declaration} declaration
 * @param {Bench} bench
 * @param {Styles} styles
 * @returns {Futility | null}
 */
function futilityOn({ property: name, value }, bench, styles) {
  const { effects, unfit, trial } = bench.run([name, null, null, false, null]);
  const readers = bench.readersOf(name);
  if (effects.length > 0) {
    const fits =
      KEYWORD.test(value) ||
      trial.accepting(effects, value).length > 0 ||
      readers.some(({ declaration }) => CSS.supports(declaration.property, value));
    return fits ? null : 'WRONG_TYPE';
  }
  // From here on the sheets have to tell, so all of them have to be readable.
  if (styles.closed.length > 0 || (unfit && readers.length === 0)) return null;
  if (readers.length === 0) {
    const isRead = styles.declarations.some((each) => readsOf(each.value).some((read) => read.name === name));
    return isRead ? 'NOT_BELOW' : 'UNREAD';
  }
  const served = readers
    .flatMap(({ declaration, reached }) =>
      reached.slice(0, MOST_TRIED).map((reach) => ({ ...reach, unless: declaration.rule.unless })),
    )
    .filter((reach) => passage(trial, [reach.element], null).blocker === null);
  if (served.length === 0) return 'BLOCKED';
  const mayShow = unfit || served.some(({ state, pseudo, unless }) => state !== '' || (pseudo ?? unless) !== null);
  return mayShow ? null : 'NO_EFFECT';
}
