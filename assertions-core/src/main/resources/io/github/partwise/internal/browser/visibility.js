import { attribute, firstElement, isElement, nextSibling, nodeType, parentNode, rectOf } from './dom.js';
import { renderedChildren, renderedParent, shadowOf, slotOf, tagOf } from './dom.js';

/**
 * Why a reader cannot see the element and which element is at fault, or null if it is visible.
 * @param {Element} element
 * @returns {[string, Element] | null}
 */
export function whyHidden(element) {
  let inFlow = true;
  /** @type {Element | null} */
  let child = null;
  for (let at = /** @type {Element | null} */ (element); at !== null; child = at, at = renderedParent(at)) {
    const style = getComputedStyle(at);
    const reason = whyWhollyHidden(at, style);
    if (reason !== null) return [reason, at];
    if (child !== null) {
      if (shadowOf(at) !== null && parentNode(child) === at && slotOf(child) === null) return ['unslotted', child];
      if (isFoldedAway(at, child)) return ['details', at];
      if (style.contentVisibility === 'hidden') return ['content-visibility', at];
      if (inFlow && isCollapsed(at, style)) return ['size', at];
    }
    inFlow &&= style.position !== 'fixed' && style.position !== 'absolute';
  }
  const style = getComputedStyle(element);
  if (style.visibility !== 'visible' && !(style.display === 'contents' && takesRoom(element, style))) {
    return ['visibility', sourceOfVisibility(element)];
  }
  return takesRoom(element, style) ? null : ['size', element];
}

/**
 * What hides the element together with all that it holds.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
export function whyWhollyHidden(element, style) {
  const display = style.display;
  if (display === 'none') return attribute(element, 'hidden') === null ? 'display' : 'hidden';
  return style.opacity === '0' && display !== 'contents' ? 'opacity' : null;
}

/**
 * @param {Element} parent
 * @param {Node} child
 */
export function isFoldedAway(parent, child) {
  if (!(parent instanceof HTMLDetailsElement) || parent.open) return false;
  let summary = /** @type {Node | null} */ (firstElement(parent));
  while (summary !== null && !(isElement(summary) && tagOf(summary) === 'summary')) summary = nextSibling(summary);
  return child !== summary;
}

/**
 * Whether the element clips its content to nothing, as a closed accordion panel does.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
export function isCollapsed(element, style) {
  if (style.overflow === 'visible' || !clips(element, style)) return false;
  const [box] = Element.prototype.getClientRects.call(element);
  if (box === undefined) return false;
  return (box.width === 0 && style.overflowX !== 'visible') || (box.height === 0 && style.overflowY !== 'visible');
}

/**
 * Whether `overflow` applies to this element. The root and the body hand theirs to the viewport.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
export function clips(element, style) {
  const tag = tagOf(element);
  return style.display !== 'inline' && style.display !== 'contents' && tag !== 'body' && tag !== 'html';
}

/**
 * The rectangles in which the element, or failing that its content, is painted.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {DOMRect[]}
 */
export function paintedRects(element, style) {
  const box = rectOf(element);
  // A straight line in SVG has a stroke but no height.
  const isLine = element instanceof SVGGeometryElement && box.width + box.height > 0;
  if (hasArea(box) || isLine) return [box];
  if (isCollapsed(element, style) || style.contentVisibility === 'hidden') return [];
  return renderedChildren(element).flatMap((child) => {
    if (isFoldedAway(element, child)) return [];
    if (!isElement(child)) return nodeType(child) === 3 && style.visibility === 'visible' ? rectsOfText(child) : [];
    const inner = getComputedStyle(child);
    const shown =
      whyWhollyHidden(child, inner) === null && (inner.visibility === 'visible' || inner.display === 'contents');
    return shown ? paintedRects(child, inner) : [];
  });
}

/** @type {(element: Element, style: CSSStyleDeclaration) => boolean} */
const takesRoom = (element, style) => paintedRects(element, style).length > 0;

/** @type {(box: DOMRect) => boolean} */
const hasArea = (box) => box.width > 0 && box.height > 0;

/** @param {Node} text */
function rectsOfText(text) {
  const range = new Range();
  range.selectNodeContents(text);
  return [range.getBoundingClientRect()].filter(hasArea);
}

/** @param {Element} element */
function sourceOfVisibility(element) {
  let source = element;
  for (
    let at = renderedParent(element);
    at !== null && getComputedStyle(at).visibility !== 'visible';
    at = renderedParent(at)
  ) {
    source = at;
  }
  return source;
}
