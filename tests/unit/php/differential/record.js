// Records real PHP's results anew: node tests/unit/php/differential/record.js
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { programs } from './programs.js';
import { outputsOfRealPhp } from './real-php.js';

const php = execFileSync('php', ['-r', 'echo PHP_VERSION;'], { encoding: 'utf8' });
const outputs = Object.entries(programs()).map(([family, sources]) => [family, outputsOfRealPhp(sources)]);
const recording = JSON.stringify({ php, outputs: Object.fromEntries(outputs) }, null, 2);
writeFileSync(new URL('recorded.json', import.meta.url), `${recording}\n`);
