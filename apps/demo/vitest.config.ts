export { tests as default } from '../../tooling/vitest.js';
