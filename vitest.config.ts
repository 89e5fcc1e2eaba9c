import { defineConfig } from 'vitest/config';
import { compiledSource } from './tests/support/compiled.js';
import { LongestFirst } from './tests/support/longest-first.js';
import { QUICK_START } from './tests/support/node-flags.js';

/** These start browsers and servers or spy on the console, by way of hooks that each file needs afresh. */
const ISOLATED = [
  'tests/app/server/**/*.test.ts',
  'tests/app/speckle.test.ts',
  'tests/viewer/**/*.test.ts',
  'tests/reports/html/print.test.ts',
  'tests/connector/speckle/download.test.ts',
];

export default defineConfig({
  plugins: [compiledSource],
  test: {
    globalSetup: './tests/support/compiled.ts',
    server: { deps: { external: [/\/\.compiled\//] } },
    // The default keeps one core free, which on two cores is half of them.
    maxWorkers: '100%',
    // A watcher would not see which tests a change of the source concerns.
    watch: false,
    execArgv: QUICK_START,
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      // Loading and warming up the source takes longer than most of these files' tests.
      { extends: true, test: { name: 'shared', include: ['tests/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
    ],
  },
});
