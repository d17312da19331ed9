/** php-parser reads `process.arch` as it loads, and a browser has no `process`. Import this before it. */
const isMissing = !('process' in globalThis);
if (isMissing) Reflect.set(globalThis, 'process', { arch: 'x64' });

/** Other libraries take a `process` to mean that they run in Node. */
export function removeProcessStandIn(): void {
  if (isMissing) Reflect.deleteProperty(globalThis, 'process');
}
