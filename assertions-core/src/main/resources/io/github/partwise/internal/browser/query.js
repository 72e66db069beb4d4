import { having } from './attribute-convention.js';
import { Refusal, attribute, byId, isElement, nearest, parentOf, treeOf, words } from './dom.js';
import { MANY, below, holds, inDocumentOrder } from './search.js';
import { textOf } from './text.js';
import { withoutText } from './token-syntax.js';
import { whyHidden } from './visibility.js';

const PSEUDO_ELEMENT = /::|:(before|after|first-line|first-letter)(?![\w-])/i;

/**
 * Applies one step of a query.
 * @param {Matches} from
 * @param {Step} step
 * @param {Look} look
 * @returns {Matches}
 */
export function advance(from, step, look) {
  const [kind, first, second] = step;
  const { convention } = look;
  const scopes = from.elements;
  /** @type {(elements: Scope[]) => Matches} */
  const found = (elements) => ({ elements, owners: null });
  /** @type {(elements: Scope[]) => Matches} */
  const kept = (elements) => ({ elements, owners: from.owners });
  /** @type {(test: (element: Element) => boolean) => Matches} */
  const filtered = (test) => kept(scopes.filter(isElement).filter(test));
  switch (kind) {
    case 'COMPONENT':
      return found(
        below(scopes, convention.components(first)).filter((e) => convention.componentNames(e).includes(first)),
      );
    case 'PART':
      return ownedParts(from, convention, convention.parts(first), (names) => names.includes(first));
    case 'ANY_PART':
      return found(
        below(scopes, convention.parts(first)).filter((e) =>
          ownersOf(e, convention).some(([, names]) => names.includes(first)),
        ),
      );
    case 'SELECT':
      checkSelector(first);
      // What :scope matches depends on the scope, so an inner one cannot be left to the outer one.
      return found(
        /:scope/i.test(first)
          ? inDocumentOrder(scopes.flatMap((scope) => below([scope], first)))
          : below(scopes, first),
      );
    case 'CONTROLLED':
      return found(inDocumentOrder(scopes.filter(isElement).flatMap(controlledBy)));
    case 'WITH_TEXT':
      return filtered((element) => textOf(element) === first);
    case 'CONTAINING_TEXT':
      return filtered((element) => textOf(element).includes(first));
    case 'WITH_STATE':
      return filtered(
        (element) => (attribute(element, convention.stateAttribute(element, first)) ?? 'false') !== 'false',
      );
    case 'WITH_STATE_VALUE':
      return filtered((element) => attribute(element, convention.stateAttribute(element, first)) === second);
    case 'WITH_PART':
      return filtered((element) => {
        const parts = advance(kept([element]), ['PART', first, ''], look).elements;
        return parts.filter(isElement).some((part) => textOf(part) === second);
      });
    case 'VISIBLE':
      return filtered((element) => !look.framing?.[0] && whyHidden(element) === null);
    case 'OWNED':
      return filtered((element) => isOwned(element, look));
    case 'NTH':
      return kept(scopes.slice(Number(first), Number(first) + 1));
    case 'LAST':
      return kept(scopes.slice(-1));
    default:
      throw new Error('Unknown step ' + kind);
  }
}

/** @type {(element: Element, look: Look) => boolean} */
export const isOwned = (element, { convention }) => nearest(element, convention.canOwn) !== null;

/** @param {string} selector */
export function checkSelector(selector) {
  if (PSEUDO_ELEMENT.test(withoutText(selector))) {
    throw new Refusal(
      `"${selector}" selects a pseudo-element, which no query can match. ` +
        'Use hasCss(pseudoElement, property, value), or part(name) for a shadow part.',
    );
  }
  try {
    new DocumentFragment().querySelector(selector);
  } catch {
    throw new Refusal(`"${selector}" is not a valid CSS selector.`);
  }
}

/**
 * The parts that the matches own or, where a match is itself a part, that its owner has below it.
 * @param {Matches} from
 * @param {Convention} convention
 * @param {string} selector
 * @param {(names: string[], part: Element) => boolean} accept
 * @returns {Matches}
 */
export function ownedParts(from, convention, selector, accept) {
  const scopes = from.elements.filter(isElement);
  const inScope = new Set(scopes);
  const reaching = scopes.filter(convention.ownsOutside);
  /** @type {Map<Scope, Element>} */
  const owners = new Map();
  /** @type {(part: Element, owner: Element | null | undefined) => boolean} */
  const claims = (part, owner) => {
    if (!owner || !accept(convention.partNames(part, owner), part)) return false;
    owners.set(part, owner);
    return true;
  };
  // The whole page will do, as ownership is tested anyway.
  for (const part of below(reaching.length > 0 || scopes.length > MANY ? [document] : scopes, selector)) {
    let scope = parentOf(part);
    for (; scope !== null; scope = parentOf(scope)) {
      if (!inScope.has(scope)) continue;
      if (claims(part, from.owners?.get(scope)) || claims(part, nearestOwner(scope, from, convention))) break;
    }
    if (scope === null) reaching.some((owner) => claims(part, owner));
  }
  return { elements: [...owners.keys()], owners };
}

/** @type {(scope: Element, from: Matches, convention: Convention) => Element | null} */
const nearestOwner = (scope, from, convention) =>
  convention.canOwn(scope) ? scope : from.owners?.has(scope) ? null : nearest(scope, convention.canOwn);

/**
 * Each element that has this one as a part, nearest first, with the names that it has there.
 * @param {Element} element
 * @param {Convention} convention
 */
export function ownersOf(element, convention) {
  /** @type {[Element, string[]][]} */
  const owners = [];
  for (let at = /** @type {Element | null} */ (element); at !== null; at = parentOf(at)) {
    const names = convention.canOwn(at) ? convention.partNames(element, at) : [];
    if (names.length > 0) owners.push([at, names]);
  }
  return owners;
}

/** @param {Element} trigger */
export function controlledBy(trigger) {
  const named = ['aria-controls', 'aria-owns', 'popovertarget']
    .map((name) => attribute(trigger, name) ?? '')
    // Zag puts an item's value into its id, spaces and all.
    .flatMap((ids) => byId(trigger, ids) ?? words(ids).flatMap((id) => byId(trigger, id) ?? []));
  const id = attribute(trigger, 'id');
  if (named.length > 0 || !id) return named;
  return below([document], having('aria-labelledby', '~=', id)).filter(
    (other) => other !== trigger && !holds(other, trigger) && treeOf(other) === treeOf(trigger),
  );
}
