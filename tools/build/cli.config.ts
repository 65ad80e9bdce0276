import { defineConfig } from 'vite';

/** Bundles the command line with all that it uses, so that the package has no dependencies to install. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    minify: true,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // The service does nothing at import, so each command's bundle can leave out the parts that it does not call.
      treeshake: { moduleSideEffects: [{ test: /src[\\/]language[\\/]/, sideEffects: false }] },
      output: { entryFileNames: 'flink-ddl.js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
