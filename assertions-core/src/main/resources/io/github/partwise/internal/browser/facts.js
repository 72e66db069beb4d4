// A fact is an export that takes the element, the look, its own arguments and last the owners of the matches.
import { attribute, attributeNames, tagOf, words } from './dom.js';
import { isOwned, ownedParts, ownersOf } from './query.js';
import { below } from './search.js';
import { textOf } from './text.js';
import { whyHidden } from './visibility.js';

/** @type {(element: Element) => string} */
export const text = (element) => textOf(element);

/** @type {(element: Element, look: Look) => Label} */
export const label = (element, { convention }) => [
  ...convention.spelling(element),
  tagOf(element),
  attribute(element, 'id'),
  words(attribute(element, 'class'))[0] ?? null,
];

/** @type {(element: Element) => string[]} */
export const attributes = (element) =>
  attributeNames(element).flatMap((name) => [name, attribute(element, name) ?? '']);

/** @type {(element: Element, look: Look, name: string) => string | null} */
export const state = (element, { convention }, name) => attribute(element, convention.stateAttribute(element, name));

/**
 * Names and values by turns.
 * @type {(element: Element, look: Look) => string[]}
 */
export const states = (element, { convention }) =>
  attributeNames(element)
    .filter((name) => convention.holdsState(element, name))
    .flatMap((name) => [name, attribute(element, name) ?? '']);

/** @type {(element: Element, look: Look) => Hidden | null} */
export const hidden = (element, look) => {
  const why = whyHidden(element);
  return look.framing?.[0] ?? (why && [why[0], label(why[1], look)]);
};

/** @type {(element: Element, look: Look) => string[]} */
export const componentNames = (element, { convention }) => convention.componentNames(element);

/** @type {(scope: Scope, look: Look) => string[]} */
export const componentsBelow = (scope, { convention }) => [
  ...new Set(below([scope], convention.marked).flatMap(convention.componentNames)),
];

export const owned = isOwned;

/** @type {(element: Element, look: Look) => [Label, string[]][]} */
export const owners = (element, look) =>
  ownersOf(element, look.convention).map(([owner, names]) => [label(owner, look), names]);

/**
 * For each part that a part step could find from here, the names that find it.
 * @type {(element: Element, look: Look, owners: Matches['owners']) => string[][]}
 */
export const parts = (element, { convention }, owners) => {
  /** @type {Map<Element, string[]>} */
  const found = new Map();
  ownedParts({ elements: [element], owners }, convention, convention.marked, (names, part) => {
    if (names.length > 0) found.set(part, [...new Set([...(found.get(part) ?? []), ...names])]);
    // Declining lets every owner have its say.
    return false;
  });
  return [...found.values()];
};
