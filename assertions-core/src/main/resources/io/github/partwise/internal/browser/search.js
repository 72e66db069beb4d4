import { isElement, nearest, nodeType, parentOf, shadowOf } from './dom.js';

/**
 * The elements below the scopes that match, through open shadow roots, in document order and once each.
 * @param {Scope[]} scopes in document order
 * @param {string} selector
 */
export function below(scopes, selector) {
  /** @type {Element[]} */
  const found = [];
  /** @type {Scope | null} */
  let outer = null;
  for (const scope of scopes) {
    if (outer === null || !holds(outer, scope)) {
      outer = scope;
      const shadow = isElement(scope) ? shadowOf(scope) : null;
      if (shadow !== null) collect(shadow, selector, found);
      collect(scope, selector, found);
    }
  }
  return found.filter(isLive);
}

/**
 * @param {Element[]} elements in any order, perhaps with repeats
 */
export function inDocumentOrder(elements) {
  const wanted = new Set(elements);
  return wanted.size < 2 ? [...wanted] : below([document], '*').filter((element) => wanted.has(element));
}

/**
 * @param {Scope} outer
 * @param {Scope} inner
 */
export function holds(outer, inner) {
  return outer === document || nearest(parentOf(inner), (element) => element === outer) !== null;
}

/**
 * @param {Scope | ShadowRoot} root
 * @param {string} selector
 * @param {Element[]} found
 */
function collect(root, selector, found) {
  const type = nodeType(root);
  /** @type {ParentNode} */
  const prototype = type === 1 ? Element.prototype : type === 9 ? Document.prototype : DocumentFragment.prototype;
  const matching = prototype.querySelectorAll.call(root, selector);
  // Nothing announces a new shadow root, so every look has to pass every element.
  const walker = Document.prototype.createTreeWalker.call(document, root, 1);
  let next = 0;
  let awaited = matching[0];
  for (let node = walker.nextNode(); node !== null; node = walker.nextNode()) {
    if (node === awaited) {
      found.push(awaited);
      awaited = matching[++next];
    }
    const shadow = shadowOf(/** @type {Element} */ (node));
    if (shadow !== null) collect(shadow, selector, found);
  }
}

/**
 * The parser keeps the content of these two out of the tree, but a framework can append to them.
 * @param {Element} element
 */
function isLive(element) {
  const inert = Element.prototype.closest.call(element, 'template,noscript');
  return inert === null || inert === element;
}
