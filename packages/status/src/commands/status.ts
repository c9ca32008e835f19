import type { PluginCommand, PluginContext } from '@explainer/config';
import logger, { InputError } from '@explainer/logger';
import { pickChoice } from '../files/fields.ts';
import { readStatus } from '../files/read.ts';
import { SEVERITIES, STATUSES } from '../model.ts';
import { checkAll, describeAnswer, statusFor } from './check.ts';
import { type Change, setStatus } from './set.ts';

/** An empty value counts as left out, so that a script can pass its variables as they are. */
const textOf = (value: unknown) => (typeof value === 'string' && value.trim()) || undefined;

function choose<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  const choice = pickChoice(String(value), choices);
  if (choice) return choice;
  throw new InputError({ message: `The ${name} "${value}" is not known.`, hint: `Use one of: ${choices.join(', ')}.` });
}

async function apply(context: PluginContext, change: Change): Promise<void> {
  const written = await setStatus(context, change);
  for (const { action, file } of written) logger.info(`${action} ${logger.path(file)}`);
  logger.success(`${logger.id(change.id)} is ${written.length > 0 ? 'now' : 'already'} ${change.status}.`);
}

async function check(context: PluginContext, write: boolean): Promise<void> {
  const content = await readStatus(context);
  const results = await checkAll(content.components, write);
  if (results.length === 0) logger.info('No component has a "health_endpoint".');
  for (const { component, answer } of results) {
    const level = answer.state === 'healthy' ? 'info' : answer.state === 'degraded' ? 'warn' : 'error';
    logger[level](`${logger.id(component.id)} is ${describeAnswer(answer)}`);
  }
  if (!write && results.some(({ answer }) => answer.state === 'unhealthy')) process.exitCode = 1;
  for (const result of write ? results : []) {
    const status = statusFor(result, content);
    if (status !== result.component.status) await apply(context, { id: result.component.id, status });
  }
}

export const statusCommand = (context: PluginContext): PluginCommand => ({
  description: 'Change the status page, or check its endpoints',
  commands: {
    set: {
      description: 'Set a component’s status, and open or resolve its incident',
      args: {
        component: { type: 'positional', required: true, description: 'Its id in components.yaml' },
        status: { type: 'positional', required: true, description: STATUSES.join(', ') },
        title: { type: 'string', description: 'The title of a new incident' },
        severity: { type: 'string', description: `${SEVERITIES.join(', ')} (by default, it follows the status)` },
      },
      run: ({ component, status, title, severity }) =>
        apply(context, {
          id: textOf(component) ?? '',
          status: choose('status', status, STATUSES),
          title: textOf(title),
          severity: textOf(severity) ? choose('severity', severity, SEVERITIES) : undefined,
        }),
    },
    check: {
      description: 'Ask every health endpoint, and fail if one is unhealthy',
      args: { write: { type: 'boolean', description: 'Set each status to what was found, instead of failing' } },
      run: ({ write }) => check(context, write === true),
    },
  },
});
