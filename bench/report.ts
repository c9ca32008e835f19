import { median } from './measure.ts';

const UNITS = { s: 1, MB: 1e6, kB: 1e3 };
export type Unit = keyof typeof UNITS;

export const amount = (value: number, unit: Unit): string =>
  `${(value / UNITS[unit]).toFixed(unit === 's' ? (value < 2 ? 2 : 1) : 0)} ${unit}`;

export function markdownTable([head = [], ...rows]: string[][]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Figures by kind of work and by tool. The first tool is compared with the best of the others. */
export class Results {
  readonly #tools: string[];
  readonly #rows = new Map<string, { unit: Unit; values: Map<string, number[]> }>();

  constructor(tools: string[]) {
    this.#tools = tools;
  }

  add(work: string, tool: string, value: number, unit: Unit): void {
    const row = this.#rows.get(work) ?? { unit, values: new Map<string, number[]>() };
    row.values.set(tool, [...(row.values.get(tool) ?? []), value]);
    this.#rows.set(work, row);
    console.error(`${tool}: ${work}: ${amount(value, unit)}`);
  }

  median(work: string, tool: string): number {
    return median(this.#rows.get(work)?.values.get(tool) ?? []);
  }

  table(): string {
    const rows = [...this.#rows].map(([work, { unit }]) => {
      const [own = 0, ...peers] = this.#tools.map((tool) => this.median(work, tool));
      const ratio = peers.length > 0 ? (own / Math.min(...peers)).toFixed(2) : '';
      return [work, ...[own, ...peers].map((value) => amount(value, unit)), ratio];
    });
    return markdownTable([['Median', ...this.#tools, 'Ratio to the best peer'], ...rows]);
  }
}
