import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline, pageHead } from './scripts/page-plugins.ts';
import { bundledLicenses } from './scripts/licenses.ts';
import { coursePlugin } from './src/course/build/plugin.ts';

const licenses = bundledLicenses(['@fontsource-variable/jetbrains-mono']);

export default defineConfig({
  // Relative, so that the build works from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), coursePlugin(), licenses.emit, pageHead(), offline()],
  worker: { format: 'es', plugins: () => [licenses.collect()] },
  build: {
    outDir: 'dist/app',
    // Monaco is one large chunk by design, and loads after the first paint.
    chunkSizeWarningLimit: 4096,
    reportCompressedSize: false,
    // The policy allows fonts and scripts from files only.
    assetsInlineLimit: 0,
  },
});
