import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { BASE, ORIGIN } from './src/site/base.ts';
import { nucleusLab } from './src/site/integration.ts';
import { rehypeCourse } from './src/site/markdown/course-html.ts';

export default defineConfig({
  srcDir: 'src/site',
  publicDir: 'src/site/public',
  outDir: process.env.NUCLEUS_LAB_OUT ?? 'dist/site',
  site: ORIGIN,
  base: BASE,
  trailingSlash: 'ignore',
  compressHTML: true,
  prefetch: false,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  markdown: {
    // rehypeCourse highlights with Shiki itself, since lab tasks and terms need the same treatment.
    syntaxHighlight: false,
    processor: unified({ rehypePlugins: [rehypeCourse], smartypants: false }),
  },
  // Ours comes last, since it lists every file that the others have written.
  integrations: [mdx({ optimize: true }), ORIGIN && sitemap(), nucleusLab()],
  vite: {
    // The content security policy allows no inline script and no data: font.
    build: {
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 700,
      // tree-sitter's loader holds an `eval` for a kind of module that the Rust grammar is not.
      rolldownOptions: { checks: { eval: false } },
    },
    worker: { format: 'es' },
  },
});
