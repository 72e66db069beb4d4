import { split, withoutText } from './token-syntax.js';

// What is meant for another browser is dropped on purpose.
const FOREIGN = /(^|[:\s(])-(moz|ms|webkit|o)-/;
const HOLDS_RULES = /^@(media|layer|container|scope)\b/i;

/**
 * The selectors and declarations that the browser would drop without a word, and any import, which it would not load.
 * @param {string} css
 * @returns {{ line: number, text: string }[]}
 */
export function droppedFrom(css) {
  const text = css.replace(
    /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^"')]*\)|\/\*[^]*?(?:\*\/|$)/g,
    (piece) => (piece.startsWith('/*') ? piece.replace(/[^\n]/g, ' ') : piece),
  );
  const bare = withoutText(text).replace(/url\([^)]*\)/g, (url) => '_'.repeat(url.length));
  const dropped = [];
  /** For each open block, whether what it holds has to be valid here. */
  const open = [true];
  for (const { 1: body, 2: end, index } of bare.matchAll(/([^{};]*)([{};]|$)/g)) {
    const piece = text.slice(index, index + body.length).trim();
    const checked = open[open.length - 1] && piece !== '' && !FOREIGN.test(piece);
    const isValid = piece.startsWith('@')
      ? !/^@import/i.test(piece)
      : end === '{'
        ? piece.startsWith('--') || split(piece, ',').every((each) => isSelector(each, open.length > 1))
        : open.length > 1 && CSS.supports(`(${piece})`);
    if (checked && !isValid) {
      dropped.push({ line: text.slice(0, index + body.search(/\S/)).split('\n').length, text: piece });
    }
    if (end === '{') open.push(checked && isValid && (!/^(@|--)/.test(piece) || HOLDS_RULES.test(piece)));
    if (end === '}' && open.length > 1) open.pop();
  }
  return dropped;
}

/** @type {(selector: string, nested: boolean) => boolean} */
const isSelector = (selector, nested) => CSS.supports(`selector(${nested ? '* ' : ''}${selector})`);
