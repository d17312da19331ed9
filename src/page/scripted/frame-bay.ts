/**
 * A page of the app's own origin, with a policy that allows inline scripts and no network. It holds the sandbox.
 * A sandbox straight in the app would inherit the app's policy, and no service worker would serve it a file.
 */
const HOST_PAGE = 'frame.html';

export interface Frame {
  host: HTMLIFrameElement;
  /** Resolves with the sandbox once its code has run. */
  sandbox: Promise<HTMLIFrameElement | undefined>;
}

const spares = new WeakMap<HTMLElement, Frame>();

function start(bay: HTMLElement): Frame {
  const host = Object.assign(document.createElement('iframe'), {
    src: HOST_PAGE,
    hidden: true,
    allow: 'autoplay *',
  });
  host.style.cssText = 'display: block; width: 100%; min-height: 70vh; border: 0; outline: none';
  const sandbox: Frame['sandbox'] = new Promise((resolve) =>
    host.addEventListener('load', () =>
      resolve(host.contentDocument?.querySelector<HTMLIFrameElement>('iframe[sandbox]') ?? undefined),
    ),
  );
  bay.append(host);
  return { host, sandbox };
}

/** A frame that no script has run in. */
export function takeFrame(bay: HTMLElement): Frame {
  const frame = spares.get(bay) ?? start(bay);
  spares.delete(bay);
  return frame;
}

/** Starting a frame takes some tens of milliseconds, so the next is started ahead. */
export function warmFrame(bay: HTMLElement): void {
  if (bay.isConnected && !spares.has(bay)) spares.set(bay, start(bay));
}
