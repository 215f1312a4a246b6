import { mergeConfig } from 'vitest/config';
import { tests } from '../../tooling/vitest.js';

export default mergeConfig(tests, {
  test: {
    globalSetup: ['test/browser/launch.ts'],
    // The pages share one browser, and their solvers would compete for its cores.
    fileParallelism: false,
    expect: { poll: { timeout: 60_000 } },
  },
});
