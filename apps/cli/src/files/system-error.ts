import { getSystemErrorMap } from 'node:util';
import { UsageError } from '../failure.js';

/** Turns what the operating system refused into a sentence. Other errors pass through. */
export function explained(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { errno, syscall } = Object(error) as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  const [code, description] = getSystemErrorMap().get(errno) ?? ['', `error ${errno}`];
  const missing = verb === 'read' ? 'there is no such file' : 'its folder does not exist';
  const reason = code === 'ENOENT' ? missing : code === 'EISDIR' ? 'it is a folder' : description;
  return new UsageError(`Cannot ${verb} ${path}: ${reason}.`);
}
