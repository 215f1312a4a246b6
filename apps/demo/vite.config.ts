import { defaultClientConditions, defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  // The packages are read from source, so a fresh clone needs no build first.
  resolve: { conditions: ['@second-price/source', ...defaultClientConditions] },
  worker: {
    // Only module workers can split their code, which keeps HiGHS and the xlsx reader on demand.
    format: 'es',
    // HiGHS imports this only when it runs in Node.
    rolldownOptions: { external: ['node:module'] },
  },
  // The dev server must see the workers' dependencies at once. Finding one later reloads the page.
  optimizeDeps: {
    entries: ['index.html', 'src/**/*.worker.ts'],
    include: ['@second-price/solver > highs'],
  },
});
