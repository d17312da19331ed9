const NESTED =
  'iframe, frame, object, embed, link[rel*=prefetch i], link[rel*=preconnect i], meta[http-equiv]';

/** Takes out what would load a document of its own or look up a host. */
export function removeNested(root: ParentNode): void {
  for (const element of root.querySelectorAll(NESTED)) element.remove();
}

/** A content security policy does not govern WebRTC. A nested frame would bring a fresh copy of it. */
export function closeSideDoors(): void {
  for (const name of Object.getOwnPropertyNames(window))
    if (/^(webkit)?RTC/.test(name)) Reflect.deleteProperty(window, name);
  new MutationObserver(() => removeNested(document)).observe(document, { childList: true, subtree: true });
}
