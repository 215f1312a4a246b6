// Prints one line that sums the reports of the last test run. A skipped browser or data suite
// is counted apart.
import { readFileSync } from 'node:fs';

let passed = 0;
let failed = 0;
let skipped = 0;
for (const path of process.argv.slice(2)) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(path, 'utf8'));
  const report = /** @type {import('vitest/node').JsonTestResults} */ (parsed);
  passed += report.numPassedTests;
  skipped += report.numPendingTests;
  // A file that fails to load reports no test of its own.
  const broken = report.testResults.filter(
    (file) => file.status === 'failed' && file.assertionResults.length === 0,
  );
  failed += report.numFailedTests + broken.length;
}
if (skipped > 0) console.log(`Skipped: ${skipped}`);
console.log(`${passed} passed, ${failed} failed`);
