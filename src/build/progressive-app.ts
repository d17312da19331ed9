import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Whole hashes would make the service worker three times as large. These 48 bits are for accidents, not attacks. */
const checksumOf = (url: string) =>
  createHash('sha256')
    .update(readFileSync(`dist/app/${url}`))
    .digest()
    .toString('base64', 0, 6);

/** Some hosts rewrite HTML, so the service worker knows a page of this build by a stamp instead of its hash. */
function stampPages(build: string): PluginOption {
  return {
    name: 'stamp-pages',
    enforce: 'post',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !file.fileName.endsWith('.html')) continue;
        const html = Buffer.from(file.source).toString();
        const stamp = `<meta name="canvass-build" content="${build}" />`;
        file.source = html.replace(/<meta charset[^>]*>|$/i, (charset) => charset + stamp);
      }
    },
  };
}

/** The manifest, and a service worker that caches every file of the build. */
export const progressiveApp = (build: string): PluginOption => [
  stampPages(build),
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'workers',
    filename: 'service-worker.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      globIgnores: ['service-worker.js', 'manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: 100_000_000,
      manifestTransforms: [
        (entries) => ({
          manifest: entries.map((entry) =>
            entry.url.endsWith('.html') ? entry : { ...entry, checksum: checksumOf(entry.url) },
          ),
        }),
      ],
    },
    manifest: {
      name: 'Canvass',
      short_name: 'Canvass',
      description: 'Surveys and experiments that run with no network and no server',
      display: 'standalone',
      theme_color: '#ffffff',
      background_color: '#f6f7f6',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  }),
];
