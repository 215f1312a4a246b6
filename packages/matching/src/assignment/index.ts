export { checkLinearAssignment, checkSparseAssignment } from './check-assignment.js';
export { type Assignment, type AssignmentOptions, linearAssignment } from './linear-assignment.js';
export type { CostMatrix } from './read-matrix.js';
export {
  type SparseAssignment,
  type SparseAssignmentOptions,
  sparseAssignment,
} from './sparse-assignment.js';
