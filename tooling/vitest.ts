import { fileURLToPath } from 'node:url';
import type { ViteUserConfig } from 'vitest/config';

const conditions = ['@second-price/source', 'node'];

/** How every workspace is tested: against its siblings' source, with a report for .ci/run. */
export const tests: ViteUserConfig = {
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: [fileURLToPath(new URL('seed-properties.ts', import.meta.url))],
    reporters: ['dot', ['json', { outputFile: '.scratch/tests.json' }]],
    isolate: false,
    // Only a guard against hangs: speed is measured in apps/bench.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
