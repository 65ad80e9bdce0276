import type { Plugin } from 'vite';

// How the language service is bundled, for the page's worker, the command line and the benchmark alike.

/** The service does nothing at import, so a bundle can leave out the parts that it does not call. */
export const treeshake = { moduleSideEffects: [{ test: /src[\\/]language[\\/]/, sideEffects: false }] };

/**
 * Lets the bundler drop the classes of antlr4ng that nothing uses. Each has a static block, which counts as a side
 * effect. One method of the parser also reaches the XPath lexer, which builds its whole automaton at import.
 */
export function slimAntlr(): Plugin {
  return {
    name: 'slim-antlr',
    transform: {
      filter: { id: /antlr4ng[\\/]dist[\\/]index\.mjs$/ },
      handler: (code) => ({
        code: code
          .replace(/^ {2}compileParseTreePattern\([\s\S]*?^ {2}\}$/m, '')
          .replace(/^(var \w+ = )(class\b[\s\S]*?^\});$/gm, '$1/* @__PURE__ */ (() => $2)();'),
        map: null,
      }),
    },
  };
}
