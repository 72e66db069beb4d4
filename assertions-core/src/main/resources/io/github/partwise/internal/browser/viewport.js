import { attribute, matches, rectOf, renderedParent } from './dom.js';
import { hidden } from './facts.js';
import { TOP_LAYER, clippedAxes, isContainingBlock, paintedRects } from './visibility.js';

/**
 * Whether any of the element lies in the viewport and in each box that clips it.
 * @param {Element} element
 * @param {Look} look
 */
export function inViewport(element, look) {
  const [left, top, right, bottom] = viewOf(element, look);
  return (
    left < right &&
    top < bottom &&
    paintedRects(element, getComputedStyle(element)).some(
      (box) => box.right > left && box.left < right && box.bottom > top && box.top < bottom,
    )
  );
}

/**
 * What a look inside this frame has to know of the frame itself. Null if the element is no frame, and the
 * reason if it cannot be entered yet: both drivers hang on a lazy frame that has not begun to load.
 * @param {Element} element
 * @param {Look} look
 * @returns {Framing | string | null}
 */
export function framing(element, look) {
  if (!(element instanceof HTMLIFrameElement || element instanceof HTMLFrameElement)) return null;
  const box = rectOf(element);
  const [x, y] = [box.left + element.clientLeft, box.top + element.clientTop];
  const [left, top, right, bottom] = viewOf(element, look);
  const hasSource = attribute(element, 'srcdoc') !== null || /^(https?|file|blob|data):/.test(element.src);
  if (hasSource && element.contentDocument?.URL === 'about:blank') return 'the frame has not loaded yet';
  return [hidden(element, look), [left - x, top - y, right - x, bottom - y], hasSource];
}

/**
 * The part of the viewport in which the element can show.
 * @param {Element} element
 * @param {Look} look
 * @returns {Box}
 */
function viewOf(element, look) {
  const outer = look.framing?.[1] ?? [0, 0, Infinity, Infinity];
  let [left, top] = [Math.max(0, outer[0]), Math.max(0, outer[1])];
  let [right, bottom] = [Math.min(innerWidth, outer[2]), Math.min(innerHeight, outer[3])];
  let position = getComputedStyle(element).position;
  for (let at = element; !matches(at, TOP_LAYER);) {
    const parent = renderedParent(at);
    if (parent === null) break;
    at = parent;
    const style = getComputedStyle(at);
    if (!isContainingBlock(style, position)) continue;
    position = style.position;
    const [across, down] = clippedAxes(at, style);
    const box = rectOf(at);
    if (across) [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
    if (down) [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
  }
  return [left, top, right, bottom];
}
