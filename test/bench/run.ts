// `npm run bench [-- NAME…] [--json]`. A missed budget is reported; only a benchmark that cannot measure fails.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Argument, program } from 'commander';
import type { Figure, Measure } from './benchmark.ts';

const NAMES = readdirSync(join(import.meta.dirname, 'benchmarks')).map((file) => basename(file, '.ts'));

function tableOf(figures: Figure[]): string {
  const row = (key: string, value: string, budget: string, verdict: string): string =>
    `${key.padEnd(22)}${value.padStart(10)}${budget.padStart(8)}  ${verdict}`.trimEnd();
  return [
    row('', 'measured', 'budget', ''),
    ...figures.map(({ key, value, budget }) =>
      row(key, value.toFixed(2), String(budget ?? ''), budget === undefined ? '' : value <= budget ? 'met' : 'missed'),
    ),
  ].join('\n');
}

async function run(names: string[], { json }: { json?: boolean }): Promise<void> {
  const figures: Figure[] = [];
  for (const name of names.length > 0 ? names : NAMES) {
    const { measure } = (await import(`./benchmarks/${name}.ts`)) as { measure: Measure };
    figures.push(...(await measure()));
  }
  const values = Object.fromEntries(figures.map(({ key, value }) => [key, Number(value.toFixed(2))]));
  console.log(json ? JSON.stringify(values, null, 2) : tableOf(figures));
}

await program
  .name('npm run bench --')
  .addArgument(new Argument('[names...]', 'the benchmarks to run; all if none is named').choices(NAMES))
  .option('--json', 'print the figures alone, as JSON')
  .action(run)
  .parseAsync();
