import { TIMEOUT_MS } from '../client/outcome.ts';
import { runningMaintenance } from '../current.ts';
import type { Component, Status, StatusContent } from '../model.ts';
import { type Answer, request } from './request.ts';

export interface Result {
  component: Component;
  answer: Answer;
}

/** Asks every endpoint at once. With `confirm`, a bad answer is asked for again, so that one blip is no incident. */
export function checkAll(components: readonly Component[], confirm: boolean): Promise<Result[]> {
  const check = async (component: Component, endpoint: string) => {
    const first = await request(endpoint);
    return { component, answer: confirm && first.state !== 'healthy' ? await request(endpoint) : first };
  };
  return Promise.all(
    components.flatMap((component) => (component.health ? check(component, component.health.endpoint) : [])),
  );
}

export function describeAnswer({ state, code, reason, latency, detail }: Answer): string {
  if (reason === 'timeout') return `${state} (no answer in ${TIMEOUT_MS / 1000} s)`;
  return `${state} (${reason ? detail : `${code ? `HTTP ${code}, ` : ''}${latency} ms`})`;
}

/** The status that an answer calls for. Maintenance stays, and so does someone's word that an outage is partial. */
export function statusFor({ component, answer }: Result, content: StatusContent): Status {
  const { id, status } = component;
  if (status === 'maintenance' || runningMaintenance(content).some(({ components }) => components.includes(id)))
    return status;
  if (answer.state === 'unhealthy') return status === 'partial_outage' ? status : 'major_outage';
  return answer.state === 'degraded' ? 'degraded' : 'operational';
}
