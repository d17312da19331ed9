// The frame has finished loading before it is given a page, so it acts out the loading for the page's scripts.
import type { Screen } from '../core/interview/screen';
import { markupOf } from '../page/html/screen-texts';
import type { Sources } from './study-files';

function enter(state: DocumentReadyState): void {
  Object.defineProperty(document, 'readyState', { value: state, configurable: true });
  document.dispatchEvent(new Event('readystatechange'));
}

/** The real `document.write` would wipe a document that has loaded. */
function writeInPlace(...html: string[]): void {
  const written = document.createRange().createContextualFragment(html.join(''));
  if (document.currentScript) document.currentScript.before(written);
  else document.body.append(written);
}

function activate(inert: HTMLScriptElement, code: string): void {
  const script = document.createElement('script');
  for (const { name, value } of inert.attributes) if (name !== 'src') script.setAttribute(name, value);
  script.textContent = code;
  inert.replaceWith(script);
}

/** Modules run in the order in which they were added, so all have run once a last one has. */
function modulesDone(): Promise<unknown> {
  const textContent = `dispatchEvent(new Event('modulesdone'))`;
  const last = Object.assign(document.createElement('script'), { type: 'module', async: false, textContent });
  const done = new Promise((resolve) => addEventListener('modulesdone', resolve, { once: true }));
  document.head.append(last);
  return done;
}

/** Runs the page's scripts in order, then fires `DOMContentLoaded` and, once the pictures are there, `load`. */
export async function runScripts(
  screen: Screen,
  sources: Sources,
  fail: (message: string) => void,
): Promise<void> {
  Object.assign(document, { write: writeInPlace, writeln: writeInPlace });
  const onload = /<body\b[^>]*\sonload\s*=[^>]*>/i.exec(markupOf(screen))?.[0];
  const handler = onload && new DOMParser().parseFromString(onload, 'text/html').body.getAttribute('onload');
  if (handler) document.body.setAttribute('onload', handler);

  enter('loading');
  const scripts = [...document.body.querySelectorAll('script')];
  for (const name of screen.libraries) {
    const textContent = sources(`${name}.js`);
    if (textContent) document.head.append(Object.assign(document.createElement('script'), { textContent }));
  }
  const isDeferred = (script: HTMLScriptElement) => script.defer && script.hasAttribute('src');
  for (const script of [...scripts.filter((one) => !isDeferred(one)), ...scripts.filter(isDeferred)]) {
    const address = script.getAttribute('src');
    const code = address === null ? script.textContent : sources(address);
    if (code === undefined) fail(`The script "${address}" is not among the study's files.`);
    else activate(script, code);
  }
  if (scripts.some(({ type }) => type === 'module')) await modulesDone();

  enter('interactive');
  document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
  await Promise.allSettled(
    [...document.images].filter(({ loading }) => loading !== 'lazy').map((image) => image.decode()),
  );
  enter('complete');
  dispatchEvent(new Event('load'));
  dispatchEvent(new Event('pageshow'));
}
