import * as v from 'valibot';

const account = { address: v.string(), user: v.string(), secret: v.string() };

/** For S3, `user` and `secret` are the access key's id and secret. */
export const remoteShape = v.variant('kind', [
  v.object({ kind: v.literal('webdav'), ...account }),
  v.object({ kind: v.literal('s3'), ...account, bucket: v.string(), region: v.string() }),
]);
export type RemoteSettings = v.InferOutput<typeof remoteShape>;

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Browsers let a secure page reach plain HTTP on its own machine only. */
export function addressProblem(address: string): 'malformed' | 'insecure' | 'decorated' | undefined {
  let url: URL;
  try {
    url = new URL(address);
  } catch {
    return 'malformed';
  }
  if (url.protocol !== 'https:' && url.protocol !== 'http:') return 'malformed';
  if (url.protocol === 'http:' && !LOOPBACK.test(url.hostname)) return 'insecure';
  return url.username || url.password || url.search || url.hash ? 'decorated' : undefined;
}
