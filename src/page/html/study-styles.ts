import type { MediaAddresses } from './media-addresses';
import { scopeSelector } from './scope-selector';

/** Rules without a selector that change nothing unless the page's own rules name them. */
const NAMED_RULE = /^@(font-face|keyframes|-webkit-keyframes|counter-style)\b/;

function scoped(rule: CSSRule): string {
  const inner = (rules: CSSRuleList | undefined) => [...(rules ?? [])].map(scoped).join('\n');
  if (rule instanceof CSSStyleRule)
    return `${scopeSelector(rule.selectorText)} { ${rule.style.cssText} ${inner(rule.cssRules)} }`;
  if (/^@(media|supports|container|layer)\b/.test(rule.cssText) && rule instanceof CSSGroupingRule)
    return `${rule.cssText.slice(0, rule.cssText.indexOf('{'))} { ${inner(rule.cssRules)} }`;
  return NAMED_RULE.test(rule.cssText) || !/^@/.test(rule.cssText) ? rule.cssText : '';
}

/** The browser's parser reads the CSS, in a document that loads and draws nothing. */
function rulesOf(css: string): CSSRule[] {
  const inert = document.implementation.createHTMLDocument();
  const style = inert.head.appendChild(inert.createElement('style'));
  style.textContent = css;
  return [...(style.sheet?.cssRules ?? [])];
}

/** A study's CSS, in force for its page alone and until it is removed. */
export class StudyStyles {
  #elements: HTMLStyleElement[] = [];

  constructor(private readonly addresses: MediaAddresses) {}

  add(css: string, media = ''): void {
    this.#write(this.#reserve(media), css);
  }

  addFile(file: Blob | undefined): void {
    if (!file) return;
    const element = this.#reserve('');
    void file.text().then((css) => this.#write(element, css));
  }

  remove(): void {
    for (const element of this.#elements.splice(0)) element.remove();
  }

  #reserve(media: string): HTMLStyleElement {
    const element = Object.assign(document.createElement('style'), { media });
    this.#elements.push(document.head.appendChild(element));
    return element;
  }

  #write(element: HTMLStyleElement, css: string): void {
    element.textContent = rulesOf(this.addresses.inCss(css)).map(scoped).join('\n');
  }
}
