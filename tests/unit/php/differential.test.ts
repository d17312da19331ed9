import { expect, test, vi } from 'vitest';
import { programs } from './differential/programs.js';
import recorded from './differential/recorded.json';
import { runScript } from './script';

// Steps alone decide here, however busy the machine is.
vi.stubGlobal('performance', { now: () => 0 });

test.each(Object.entries(programs()))(
  `%s: programs put out what PHP ${recorded.php} did`,
  (family, sources) => {
    expect(sources).toHaveLength(recorded.outputs[family].length);
    sources.forEach((source, index) => {
      const { output, error } = runScript(source);
      expect(error?.name ?? 'PhpError', source).toBe('PhpError');
      expect(output + (error ? '[failed]' : ''), source).toBe(recorded.outputs[family][index]);
    });
  },
);
