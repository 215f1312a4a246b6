import { testExamples } from '../../../tooling/readme-examples.js';

testExamples('README.md');
