import { AwsV4Signer } from 'aws4fetch';
import { sha256 } from '../core/formats/batch/container';
import type { RemoteSettings } from '../core/formats/batch/remote-settings';
import { failureOf, send, succeeded, type Reply } from './http';
import { RemoteFailure, type Remote, type RemoteFile } from './remote';
import { elementsIn, rootNamed, textIn } from './xml';

type Settings = Extract<RemoteSettings, { kind: 's3' }>;

/** S3 refuses a signature that is 15 minutes off. Nearer than this, a refusal has another cause. */
const SUSPECT_SKEW_MS = 5 * 60_000;
/** The clock, the region and a temporary redirect may each take one. */
const MAX_CORRECTIONS = 3;
const WRONG_CREDENTIALS = ['InvalidAccessKeyId', 'SignatureDoesNotMatch', 'ExpiredToken', 'InvalidToken'];

const errorIn = (reply: Reply, name: string) => textIn(rootNamed('Error', reply.body), name);

function s3Failure(reply: Reply): RemoteFailure {
  const code = errorIn(reply, 'Code');
  if (WRONG_CREDENTIALS.includes(code)) return new RemoteFailure('credentials', code);
  if (code === 'RequestTimeTooSkewed') return new RemoteFailure('clock', code);
  if (code === 'RequestTimeout' || code === 'OperationAborted') return new RemoteFailure('busy', code);
  if (code === 'PermanentRedirect') return new RemoteFailure('redirect', errorIn(reply, 'Endpoint'));
  return failureOf(reply, code || undefined);
}

/** The bucket is the first part of the host, if the address has it there, and else of the path. */
function bucketUrl({ address, bucket }: Settings): string {
  const root = address.replace(/\/*$/, '/');
  const { hostname, pathname } = new URL(root);
  const isNamed = hostname.startsWith(`${bucket}.`) || pathname.endsWith(`/${bucket}/`);
  return isNamed ? root : `${root}${encodeURIComponent(bucket)}/`;
}

export function s3Remote(settings: Settings, study: string, cancelled?: AbortSignal): Remote {
  const root = bucketUrl(settings);
  const keys = {
    accessKeyId: settings.user,
    secretAccessKey: settings.secret,
    service: 's3',
    cache: new Map(),
  };
  let region = settings.region || 'us-east-1';
  let clockErrorMs = 0;

  async function signedCall(method: string, url: string, body?: Uint8Array) {
    const datetime = new Date(Date.now() + clockErrorMs).toISOString().replace(/[:-]|\.\d+/g, '');
    const headers = { 'X-Amz-Content-Sha256': await sha256(body ?? new Uint8Array()) };
    const signed = await new AwsV4Signer({ ...keys, region, datetime, method, url, headers }).sign();
    return send(url, { method, headers: signed.headers, body }, cancelled);
  }

  /** Signs again where a refusal tells the server's time, the bucket's region or the host that serves it. */
  async function call(method: string, path: string, body?: Uint8Array): Promise<Reply> {
    let url = root + path;
    for (let corrections = 0; ; corrections += 1) {
      const [usedRegion, usedErrorMs] = [region, clockErrorMs];
      const reply = await signedCall(method, url, body);
      if ((reply.status !== 400 && reply.status !== 403) || corrections === MAX_CORRECTIONS) return reply;
      const errorMs =
        Date.parse(errorIn(reply, 'ServerTime') || (reply.headers.get('Date') ?? '')) - Date.now();
      const named = errorIn(reply, 'Region');
      if (reply.redirectedTo) url = reply.redirectedTo;
      else if (Math.abs(errorMs - usedErrorMs) > SUSPECT_SKEW_MS) clockErrorMs = errorMs;
      else if (named && named !== usedRegion) region = named;
      else return reply;
    }
  }

  async function page(query: Record<string, string>) {
    const search = Object.entries({ 'list-type': '2', ...query }).map(
      ([key, value]) => `${key}=${encodeURIComponent(value)}`,
    );
    const reply = await call('GET', `?${search.join('&')}`);
    const listing = reply.status === 200 ? rootNamed('ListBucketResult', reply.body) : undefined;
    if (!listing) throw s3Failure(reply);
    return listing;
  }

  return {
    async check() {
      await page({ prefix: `${study}/`, 'max-keys': '1' });
    },
    async list(folder) {
      const prefix = `${study}/${folder}/`;
      const files: RemoteFile[] = [];
      // A page may be short or empty although more follow, so only IsTruncated tells the end.
      for (let token = ''; ;) {
        const listing = await page(token ? { prefix, 'continuation-token': token } : { prefix });
        for (const entry of elementsIn(listing, 'Contents')) {
          files.push({
            name: textIn(entry, 'Key').slice(prefix.length),
            bytes: Number(textIn(entry, 'Size')) || undefined,
            modifiedMs: Date.parse(textIn(entry, 'LastModified')) || undefined,
          });
        }
        if (textIn(listing, 'IsTruncated') !== 'true') return files;
        const next = textIn(listing, 'NextContinuationToken');
        if (!next || next === token) throw new RemoteFailure('server', 'NextContinuationToken');
        token = next;
      }
    },
    async get(path) {
      const reply = await call('GET', `${study}/${path}`);
      if (reply.status === 200) return reply.body;
      if (errorIn(reply, 'Code') !== 'NoSuchKey') throw s3Failure(reply);
      return undefined;
    },
    async put(path, bytes) {
      const reply = await call('PUT', `${study}/${path}`, bytes);
      if (!succeeded(reply)) throw s3Failure(reply);
    },
    async remove(path) {
      const reply = await call('DELETE', `${study}/${path}`);
      if (!succeeded(reply) && errorIn(reply, 'Code') !== 'NoSuchKey') throw s3Failure(reply);
    },
  };
}
