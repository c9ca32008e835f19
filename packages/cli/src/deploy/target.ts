import type { Problem } from '@explainer/logger/internal';
import type { Host } from './host.ts';

/** The longest policy that goes into a header. Proxies often have 4 kB for all of a response's headers. */
export const POLICY_LIMIT = 3000;

/** A kind of host. */
export interface Target {
  /** What the user does with the files. */
  nextStep: string;
  /** Writes a host's files under `out`, and gives its warnings. */
  writeHost(host: Host, out: string): Problem[];
}
