import { attribute, isElement, nearest, parentOf, tagOf } from './dom.js';
import { states } from './facts.js';
import { below } from './search.js';
import { textOf } from './text.js';

/**
 * The first marked elements at and below the scope, in document order. Most repeat the markers and state of an
 * earlier one, and then give only its index.
 * @param {Scope} scope
 * @param {Look} look
 * @param {boolean} withText
 * @param {number} most
 */
export function marked(scope, look, withText, most) {
  const { convention } = look;
  /** @type {(element: Element) => boolean} */
  const isMarked = (element) => convention.spelling(element).some((marker) => marker !== null);
  /** @type {Map<Element | null, number>} */
  const depths = new Map();
  /** @type {(element: Element) => boolean} */
  const isListed = (element) => depths.has(element);
  /** @type {Map<string, number>} */
  const firstOfShape = new Map();
  const rows = [];
  for (const element of [...(isElement(scope) ? [scope] : []), ...below([scope], convention.marked)]) {
    if (rows.length === most) break;
    const [component, part] = convention.spelling(element);
    if (component === null && part === null) continue;
    const depth = (depths.get(nearest(parentOf(element), isListed)) ?? -1) + 1;
    depths.set(element, depth);
    const text = withText ? textOf(element, isMarked) : '';
    const shape = [component, part, tagOf(element), attribute(element, 'role'), states(element, look)];
    const key = shape
      .flat()
      .map((piece) => (piece === null ? '-' : piece.length + ':' + piece))
      .join('');
    const first = firstOfShape.get(key);
    if (first === undefined) firstOfShape.set(key, rows.length);
    rows.push(first === undefined ? [depth, text, ...shape] : [depth, text, first]);
  }
  return rows;
}
