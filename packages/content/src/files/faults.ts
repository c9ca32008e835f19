import { InputError, type Problem } from '@explainer/logger/internal';

/** How deep folders, blocks and data may nest. */
export const MAX_DEPTH = 100;

export function tooDeep(file: string, line?: number): InputError {
  const message = `The nesting here is deeper than the limit of ${MAX_DEPTH} levels.`;
  return new InputError({ file, line, message, hint: 'Flatten it, or look for something that is never closed.' });
}

/** The problems of an `InputError`. Any other error is a bug, and is thrown on. */
export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

/** Runs `read`, and adds its faults to `problems` so that one bad file does not hide the next. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    problems.push(...problemsOf(error));
    return undefined;
  }
}
