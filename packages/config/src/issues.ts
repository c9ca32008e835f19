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
  if (schema instanceof z.ZodArray) return path.length ? keysAt(schema.element, path.slice(1)) : [];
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
  if (issue.code === 'too_small' && issue.origin === 'number') return `It must be at least ${issue.minimum}.`;
  return issue.message;
}

/** Of a value that may take several forms, the faults that matter are those of the form it was written in. */
function narrow(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isOtherForm = ({ code, path }: z.core.$ZodIssue) => code === 'invalid_type' && path.length === 0;
  const meant = issue.errors.find((faults) => !faults.some(isOtherForm)) ?? issue.errors[0] ?? [];
  const faults = meant.flatMap((inner) => narrow({ ...inner, path: [...issue.path, ...inner.path] }));
  return faults.length > 0 ? faults : [issue];
}

/** The right key may be a slip of the finger away, or one level further down. */
function keyHint(schema: z.core.$ZodType, path: readonly PropertyKey[], key: string): string {
  const known = keysAt(schema, path);
  const parent = known.find((name) => keysAt(schema, [...path, name]).includes(key));
  if (parent) return `Did you mean "${parent}.${key}"?`;
  return didYouMean(key, known) ?? `The known keys here are: ${known.join(', ')}.`;
}

function nameOf(path: readonly PropertyKey[]): string {
  const steps = path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`));
  return `"${steps.join('')}"`;
}

/** Says in plain words what a schema refused. An unknown key gets the nearest known one. */
export function describeIssues(schema: z.core.$ZodType, error: z.ZodError): SchemaFault[] {
  return error.issues.flatMap(narrow).flatMap((issue): SchemaFault[] => {
    if (issue.code !== 'unrecognized_keys') {
      const name = nameOf(issue.path);
      const subject = issue.path.length ? `The value of ${name}` : 'The content';
      const isMissing = issue.path.length > 0 && issue.message.endsWith('received undefined');
      const message = isMissing ? `${name} is missing.` : `${subject} is not valid.`;
      return [{ path: issue.path, message, hint: expectation(issue) }];
    }
    return issue.keys.map((key) => ({
      path: [...issue.path, key],
      message: `${nameOf([...issue.path, key])} is not a known key.`,
      hint: keyHint(schema, issue.path, key),
    }));
  });
}
