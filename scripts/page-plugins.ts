/** Vite plugins for what only the built page has: its policy, its link preview and its offline copy. */
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // Monaco writes its theme into a style element and places each line with a style attribute.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function pageHead(): Plugin {
  // Some sites show a preview's picture only if its address is absolute.
  const site = process.env.SITE_URL?.replace(/\/?$/, '/') ?? './';
  return {
    name: 'page-head',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
        injectTo: 'head-prepend',
      },
      { tag: 'meta', attrs: { property: 'og:image', content: `${site}preview.png` }, injectTo: 'head' },
    ],
  };
}

export function offline(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/worker',
    filename: 'sw.ts',
    injectRegister: false,
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      globIgnores: ['preview.png'],
      maximumFileSizeToCacheInBytes: 16 * 1024 * 1024,
    },
    manifest: {
      name: 'Variance Lab',
      short_name: 'Variance Lab',
      theme_color: '#232842',
      background_color: '#f4f4f1',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon.png', sizes: '512x512', type: 'image/png' },
      ],
    },
  });
}
