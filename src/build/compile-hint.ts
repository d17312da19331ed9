import type { Plugin } from 'vite';

/** V8 then compiles the app's first file on another thread as it loads, not bit by bit on the main one. It must be the first line. */
export const compileHint = (): Plugin => ({
  name: 'compile-hint',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'chunk' && file.isEntry) file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    },
  },
});
