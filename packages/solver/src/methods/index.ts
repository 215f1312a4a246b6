import type { Method } from './method.js';

/** Every algorithm but `auto`, the most specialised first. */
export const methods: readonly Method[] = [];
