import type { Core } from '../core/core.js';
import { completeProgram } from './complete-program.js';
import { partialProgram } from './partial-program.js';
import type { Program } from './program.js';

export function programOf(core: Core): Program {
  return core.problem === '2ppm' ? completeProgram(core) : partialProgram(core);
}
