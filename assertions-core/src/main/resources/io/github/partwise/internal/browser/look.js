import { arkConvention } from './ark-convention.js';
import { attributeConvention } from './attribute-convention.js';
import { Refusal, builtIn } from './dom.js';
import { advance, checkSelector } from './query.js';
import { inOneLook } from './search.js';
import { shadowConvention } from './shadow-convention.js';

const ERROR_PAGE = /^(chrome-error:|about:(neterror|certerror|blocked|httpsonlyerror))/;
const START_PAGE = /^(about:blank|data:,)$/;

/**
 * One look at the page. The answer is JSON, or `~` and why to look again, or `!` and what is wrong with the test.
 * @param {Modules} modules
 * @param {Element[] | null} roots where the screen starts, if not at the document
 * @param {Rules} rules
 * @param {Framing | null} framing
 * @param {Inquiry[]} inquiries
 */
export function look(modules, roots, rules, framing, inquiries) {
  // A half-parsed or not yet loaded document would let a negative check pass.
  if (builtIn(document, 'readyState') === 'loading') return '~the page is still loading';
  if (ERROR_PAGE.test(builtIn(document, 'documentURI'))) return '~the page could not be loaded';
  if (framing?.[2] && location.href === 'about:blank') return '~the frame has not loaded yet';
  if (framing === null && isUnopened()) return '~no page has been opened, or it is still about:blank';
  if (framing?.[2] && isRefused()) return '~the page could not be loaded';
  if (roots !== null && roots.length !== 1) return `~the screen's own locator has ${roots.length} matches, not one`;
  const context = { convention: conventionOf(rules), framing };

  /** @type {(from: Matches, inquiry: Inquiry) => unknown} */
  const observe = (from, inquiry) => {
    const [steps, facts, single, nested] = inquiry;
    let matches = from;
    const counts = steps.map((step) => (matches = advance(matches, step, context)).elements.length);
    const { elements, owners } = matches;
    if (elements.length === 0 || (single && elements.length > 1) || facts.length + nested.length === 0) {
      validate(inquiry);
      return [counts, []];
    }
    const readers = facts.map(([module, name, ...args]) => {
      const read = modules[module][name];
      return (/** @type {Scope} */ element) =>
        args.length === 0 ? read(element, context, owners) : read(element, context, ...args, owners);
    });
    for (const inner of nested) readers.push((element) => observe({ elements: [element], owners }, inner));
    return [counts, elements.map((element) => readers.map((read) => read(element)))];
  };

  /**
   * Refuses a wrong test at once, even where there is no element to try it on.
   * @type {(inquiry: Inquiry) => void}
   */
  const validate = ([steps, facts, , nested]) => {
    for (const [kind, selector] of steps) if (kind === 'SELECT') checkSelector(selector);
    for (const [module, name, ...args] of facts) modules[module][name + 'Guard']?.(...args);
    nested.forEach(validate);
  };

  try {
    const start = { elements: roots ?? [document], owners: null };
    return serialize(inOneLook(() => inquiries.map((inquiry) => observe(start, inquiry))));
  } catch (error) {
    if (error instanceof Refusal) return '!' + error.message;
    throw error;
  }
}

/** WebKit shows no error in a frame that it has refused, but an empty document of no origin. */
const isRefused = () => window.origin === 'null' && isBare();

/** A page that a test has filled, as by `setContent`, keeps the address of the blank one. */
const isUnopened = () => START_PAGE.test(builtIn(document, 'documentURI')) && window === top && isBare();

const isBare = () => Document.prototype.querySelector.call(document, ':not(html,head:empty,body:empty)') === null;

/**
 * The only match of a query, or null. For adapters, which hand the element on.
 * @param {Element[] | null} roots
 * @param {Rules} rules
 * @param {Step[]} steps
 */
export function only(roots, rules, steps) {
  const context = { convention: conventionOf(rules), framing: null };
  /** @type {Matches} */
  const start = { elements: roots ?? [document], owners: null };
  const { elements } = steps.reduce((matches, step) => advance(matches, step, context), start);
  return elements.length === 1 ? elements[0] : null;
}

/** @type {Map<Rules | string, Convention>} */
const conventions = new Map();

/** @param {Rules} rules */
function conventionOf(rules) {
  if (rules[0] === 'ARK') return arkConvention();
  if (rules[0] === 'SHADOW_PARTS') return shadowConvention();
  // Unlike Ark's, these keep nothing of the page, so they serve again. An installed table is the same array each time.
  const key = rules[3].length > 0 ? rules : rules.join(' ');
  const convention = conventions.get(key) ?? attributeConvention(rules);
  conventions.set(key, convention);
  return convention;
}

// Surrogates are escaped since a lone one does not survive the drivers' transports.
const UNSAFE = /[^ !#-[\]-\ud7ff\ue000-\ufffd]/g;

/** @type {(character: string) => string} */
const escaped = (character) => '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0');

/**
 * Writes JSON without the page's `JSON` or `toJSON`, which old libraries replace.
 * @param {unknown} value
 * @returns {string}
 */
function serialize(value) {
  if (typeof value === 'string') {
    return '"' + (value.search(UNSAFE) < 0 ? value : value.replace(UNSAFE, escaped)) + '"';
  }
  if (typeof value === 'boolean' || Number.isFinite(value)) return '' + value;
  if (typeof value !== 'object' || value === null) return 'null';
  if (Array.isArray(value)) {
    let items = '';
    for (let i = 0; i < value.length; i++) items += (i > 0 ? ',' : '') + serialize(value[i]);
    return '[' + items + ']';
  }
  return (
    '{' +
    Object.entries(value)
      .map(([key, item]) => serialize(key) + ':' + serialize(item))
      .join() +
    '}'
  );
}
