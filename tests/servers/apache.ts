import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apacheRoot, PROGRAMS } from './programs.mjs';
import { freePorts, scratchFolder, startServer } from './server-process';

const MODULES = 'mpm_event authn_core authn_file authz_core authz_user auth_basic dav dav_fs headers rewrite';
const [USER, SECRET] = ['team', 'Schlüssel: 7'];

/** The settings of docs/sync.md. `/no-cors` lacks the headers, and `/moved` redirects to `/dav`. */
const configuration = (root, folder, port) => `
ServerName 127.0.0.1
Listen 127.0.0.1:${port}
PidFile ${folder}/pid
DefaultRuntimeDir ${folder}
ErrorLog ${folder}/errors
${MODULES.split(' ')
  .map((name) => `LoadModule ${name}_module ${join(root, 'usr/lib/apache2/modules')}/mod_${name}.so`)
  .join('\n')}
${process.getuid?.() === 0 ? 'User nobody\nGroup nogroup' : ''}
DocumentRoot ${folder}/files
DavLockDB ${folder}/locks/db
RewriteEngine On
RewriteCond %{REQUEST_METHOD} OPTIONS
RewriteRule ^ - [R=204,L]
RewriteRule ^/moved/(.*) /dav/$1 [R=308,L]
<If "%{REQUEST_URI} !~ m#^/no-cors#">
  Header always set Access-Control-Allow-Origin "*"
  Header always set Access-Control-Allow-Methods "GET, PUT, PROPFIND, MKCOL, DELETE"
  Header always set Access-Control-Allow-Headers "Authorization, Content-Type, Depth"
  Header always set Access-Control-Expose-Headers "Retry-After"
</If>
<LocationMatch "^/(dav|no-cors)">
  Dav On
  AuthType Basic
  AuthName Canvass
  AuthUserFile ${folder}/users
  Require valid-user
</LocationMatch>
`;

export async function startApache() {
  const [folder, root, [port]] = [scratchFolder('apache'), apacheRoot() ?? '/', await freePorts(1)];
  chmodSync(folder, 0o755);
  for (const name of ['locks', 'files/dav', 'files/no-cors']) {
    mkdirSync(join(folder, name), { recursive: true });
    chmodSync(join(folder, name), 0o777);
  }
  writeFileSync(
    join(folder, 'users'),
    `${USER}:{SHA}${createHash('sha1').update(SECRET).digest('base64')}\n`,
  );
  writeFileSync(join(folder, 'httpd.conf'), configuration(root, folder, port));
  const libraries = readdirSync(join(root, 'usr/lib')).filter((name) => name.includes('-linux-'));
  const origin = `http://127.0.0.1:${port}`;
  const stop = await startServer({
    command: PROGRAMS.Apache(),
    args: ['-d', folder, '-f', join(folder, 'httpd.conf'), '-DFOREGROUND'],
    env: {
      LD_LIBRARY_PATH: libraries
        .map((name) => join(root, 'usr/lib', name))
        .filter(existsSync)
        .join(':'),
    },
    folder,
    isReady: async () => (await fetch(`${origin}/dav/`)).status === 401,
  });
  return { origin, stop, settings: { kind: 'webdav', address: `${origin}/dav`, user: USER, secret: SECRET } };
}
