// DOMPurify is as large as the rest of a page's code, so it loads with the first screen that has markup.
import type { Screen } from '../../core/interview/screen';
import type { AuthorHtml } from './author-html';
import type { MediaAddresses } from './media-addresses';
import type * as Sanitiser from './sanitised-html';
import { hasMarkup } from './screen-texts';
import type { StudyStyles } from './study-styles';

let sanitiser: typeof Sanitiser | undefined;

/** Undefined if the screen can be drawn at once. */
export function loadSanitiser(screen: Screen): Promise<unknown> | undefined {
  if (sanitiser || !hasMarkup(screen)) return undefined;
  return import('./sanitised-html').then((module) => (sanitiser = module));
}

function asText(html: string): DocumentFragment {
  const fragment = new DocumentFragment();
  fragment.append(html);
  return fragment;
}

/** Until the sanitiser is loaded, whatever it is given stays text. */
export function safeHtml(addresses: MediaAddresses, styles: StudyStyles): AuthorHtml {
  let cleaning: AuthorHtml | undefined;
  return {
    addresses,
    parse: (html) => (cleaning ??= sanitiser?.sanitisedHtml(addresses, styles))?.parse(html) ?? asText(html),
  };
}
