import { computeAccessibleDescription, computeAccessibleName, getRole } from 'dom-accessibility-api';
import { attribute, matches, nearest, parentOf } from './dom.js';

const OPTIONS = { computedStyleSupportsPseudoElements: true };

/**
 * The library maps tags to roles, and leaves it to its caller that some landmarks depend on where they stand.
 * @param {Element} element
 */
export function role(element) {
  const found = getRole(element);
  if (attribute(element, 'role')?.trim()) return found;
  if (found === 'region' || found === 'form') return accessibleName(element) === '' ? null : found;
  const inSection = nearest(parentOf(element), (above) => matches(above, 'article,aside,main,nav,section')) !== null;
  return inSection && (found === 'banner' || found === 'contentinfo') ? null : found;
}

/** @type {(element: Element) => string} */
export const accessibleName = (element) => computeAccessibleName(element, OPTIONS);

/** @type {(element: Element) => string} */
export const accessibleDescription = (element) => computeAccessibleDescription(element, OPTIONS);
