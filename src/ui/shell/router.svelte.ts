let hash = $state(location.hash);
addEventListener('hashchange', () => (hash = location.hash));

/** The address after `#`, which no static host needs to know of. */
export const router = {
  get path(): string {
    return hash.slice(1).split('?')[0] || '/';
  },
  get query(): URLSearchParams {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- a fresh copy for each reader
    return new URLSearchParams(/\?(.*)/.exec(hash)?.[1]);
  },
};

/** Takes an address made by `href`. With `replace`, the browser's Back skips the screen being left. */
export function navigate(address: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', address);
  hash = location.hash;
}
