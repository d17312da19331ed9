import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const RUNNER = fileURLToPath(new URL('run-each.php', import.meta.url));

/** What the installed `php` puts out for each program. It needs the mbstring and pcntl extensions. */
export function outputsOfRealPhp(programs) {
  const lines = execFileSync('php', [RUNNER], {
    input: JSON.stringify(programs),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
