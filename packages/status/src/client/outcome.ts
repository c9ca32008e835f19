// What an answer means, to the browser and to `explainer status check` alike.

export const TIMEOUT_MS = 5000;
const SLOW_MS = 1000;

export interface Outcome {
  /** `unknown` is neither good nor bad: the endpoint could not be checked. */
  state: 'healthy' | 'degraded' | 'unhealthy' | 'unknown';
  /** In milliseconds, until the answer's headers. */
  latency?: number;
  /** The HTTP status of a failure. */
  code?: number;
  reason?: 'timeout' | 'network' | 'blocked';
  checks?: Check[];
}

/** One entry of a JSON body's `checks`. */
export interface Check {
  name: string;
  value: string;
}

export function judge(code: number, latency: number): Outcome {
  if (code >= 400) return { state: 'unhealthy', latency, code };
  return { state: latency > SLOW_MS ? 'degraded' : 'healthy', latency };
}

export function speedOf(latency: number): 'fast' | 'fair' | 'slow' | 'very-slow' {
  if (latency < 100) return 'fast';
  if (latency <= 500) return 'fair';
  return latency <= SLOW_MS ? 'slow' : 'very-slow';
}
