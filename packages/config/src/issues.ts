import { didYouMean } from '@explainer/logger/internal';
import { z } from 'zod';

export interface SchemaFault {
  /** The keys that lead to the faulty value. */
  path: PropertyKey[];
  message: string;
  hint?: string;
}

/** The keys that a schema accepts at `path`. */
function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodPipe) return [...keysAt(schema.in, path), ...keysAt(schema.out, path)];
  if (schema instanceof z.ZodUnion) return schema.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodObject) {
    if (path.length === 0) return Object.keys(schema.shape);
    const child = schema.shape[String(path[0])];
    return child ? keysAt(child, path.slice(1)) : [];
  }
  const { def } = schema._zod;
  return 'innerType' in def ? keysAt(def.innerType as z.core.$ZodType, path) : [];
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `It must be ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
  if (issue.code === 'invalid_value') return `It must be one of: ${issue.values.map(String).join(', ')}.`;
  return issue.message;
}

/** Says in plain words what a schema refused. An unknown key gets the nearest known one. */
export function describeIssues(schema: z.core.$ZodType, error: z.ZodError): SchemaFault[] {
  return error.issues.flatMap((issue): SchemaFault[] => {
    if (issue.code !== 'unrecognized_keys') {
      const subject = issue.path.length ? `The value of "${z.core.toDotPath(issue.path)}"` : 'The content';
      return [{ path: issue.path, message: `${subject} is not valid.`, hint: expectation(issue) }];
    }
    const known = keysAt(schema, issue.path);
    return issue.keys.map((key) => ({
      path: [...issue.path, key],
      message: `"${z.core.toDotPath([...issue.path, key])}" is not a known key.`,
      hint: didYouMean(key, known) ?? `The known keys here are: ${known.join(', ')}.`,
    }));
  });
}
