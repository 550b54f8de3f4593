import { defineConfig } from 'vite';
import { bundledLicenses } from './scripts/licenses.ts';

/** The command is bundled whole, so the installed package has no dependencies. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [bundledLicenses().emit],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: { output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } },
  },
});
