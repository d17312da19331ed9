/** What stands for `html` and `body` in a study's CSS. */
const ROOT = '.study-page';

/** The id matches nothing. It adds weight, so that a study's rule wins over the app's own. */
const WITHIN = `:is(${ROOT},${ROOT} *,#weight:not(*))`;

/** An escape, a string, or any one character. */
const TOKEN = /\\[^]|"(?:\\[^]|[^"\\])*"|[^]/g;

const DOCUMENT_ROOTS =
  /^(?:(?:html|body|:root)(?![\w-])(?:\s*>\s*|\s+)(?=body(?![\w-])))?(?:html|body|:root)(?![\w-])/i;

interface Complex {
  subject: string;
  pseudoElement: string;
}

function split(selectorList: string): Complex[] {
  let current: Complex = { subject: '', pseudoElement: '' };
  const all = [current];
  let depth = 0;
  for (const { 0: token, index } of selectorList.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth += 1;
    if (token === ')' || token === ']') depth -= 1;
    if (depth === 0 && token === ',') all.push((current = { subject: '', pseudoElement: '' }));
    else if (current.pseudoElement || (depth === 0 && selectorList.startsWith('::', index)))
      current.pseudoElement += token;
    else current.subject += token;
  }
  return all;
}

/**
 * Narrows a selector list, as the browser serialises it, to the study's page. The condition goes on the element that
 * is styled, not in front, so that neither `body + *` nor `body:has(&)` reaches out.
 */
export function scopeSelector(selectorList: string): string {
  return split(selectorList)
    .map(({ subject, pseudoElement }) => {
      const rooted = subject.trimStart().replace(DOCUMENT_ROOTS, ROOT);
      return rooted + WITHIN + pseudoElement;
    })
    .join(', ');
}
