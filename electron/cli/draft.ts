import { analyse } from '../../shared/analysis.ts';
import { causeText, fleetVerdict, gapPercent, wagonHoursText, waitText } from '../../shared/describe/draft.ts';
import { compareFleets, type FleetRow, verdictOf } from '../../shared/drafting/fleet.ts';
import { type Draft, type DraftOptions, draftWith, obstaclesOf } from '../../shared/drafting/index.ts';
import type { Scope } from '../../shared/drafting/release.ts';
import { type Limits, typedNumber } from '../../shared/edits/typed.ts';
import { asInputError, formatNumber, InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { formatClock } from '../../shared/time/clock.ts';
import { requireNotAmong, writeOutput } from '../files.ts';
import { solve } from '../solver/index.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

interface Options extends Partial<Record<'seconds' | 'seed' | 'steps' | 'locomotives', string>> {
  output: string;
  missing?: boolean;
  train?: string[];
  fleet?: boolean;
  json?: boolean;
}

function numbersIn(options: Options): DraftOptions {
  const read = (name: 'seconds' | 'seed' | 'steps' | 'locomotives', limits: Limits): number | undefined => {
    try {
      return typedNumber(options[name] ?? '', limits);
    } catch (error) {
      throw new InputError(msg('cli.draft.badNumber', { option: `--${name}`, problem: asInputError(error).summary }));
    }
  };
  return {
    seconds: read('seconds', { least: 0, most: 86_400 }),
    seed: read('seed', { least: 0, most: 2 ** 32 - 1, isWhole: true }),
    steps: read('steps', { least: 0, most: 1e9, isWhole: true }),
    locomotives: read('locomotives', { least: 1, most: 999, isWhole: true }),
  };
}

function scopeIn({ trains }: Plan, { missing, train: numbers }: Options): Scope {
  if (missing && numbers) throw new InputError(msg('cli.draft.twoScopes'));
  const idsOf = (number: string): string[] => {
    const named = trains.filter((train) => train.number === number || train.id === number);
    if (named.length === 0) throw new InputError(msg('cli.draft.noTrain', { number }));
    return named.map(({ id }) => id);
  };
  return numbers ? { trains: numbers.flatMap(idsOf) } : missing ? 'missing' : 'all';
}

function report(terminal: Terminal, result: Draft): string[] {
  const { language } = terminal;
  const { gap, notices, seed, steps, solver } = result;
  const [percent, obstacles] = [gapPercent(result), obstaclesOf(result)];
  const listed = (title: string, items: typeof notices): string[] =>
    items.length === 0
      ? []
      : [
          title,
          ...items.flatMap(({ text, details }) => [
            `  ${terminal.t(text)}`,
            ...details.map((it) => `    ${terminal.t(it)}`),
          ]),
        ];
  return [
    terminal.t('draft.result.note'),
    `  ${terminal.t('draft.result')}: ${wagonHoursText(language, result.isWhole ? result.wagonHours : undefined)}`,
    `  ${terminal.t('draft.bound')}: ${wagonHoursText(language, result.bound)} (${terminal.t('draft.bound.note')})`,
    `  ${terminal.t('draft.gap')}: ${percent === undefined ? (gap ? '–' : terminal.t('draft.gap.partial')) : `${formatNumber(language, percent, 2)}%`}`,
    ...(gap?.causes.map((cause) => `    ${causeText(language, cause)}`) ?? []),
    ...(gap?.waits.map((wait) => `    ${waitText(language, wait)}`) ?? []),
    `${terminal.t('draft.locomotives')}: ${result.locomotives}; ${terminal.t('draft.required', { value: formatNumber(language, result.required, 2) })}; ${terminal.t('draft.lightRuns', { count: result.lightRuns })}`,
    terminal.t('draft.effort', { seed, steps, solver }),
    ...(result.wasCutShort ? [terminal.t('draft.cutShort')] : []),
    ...listed(terminal.t('draft.obstacles', { count: obstacles.length }), obstacles),
    ...listed(
      terminal.t('draft.remarks'),
      notices.filter((it) => !obstacles.includes(it)),
    ),
  ];
}

function fleetTable(terminal: Terminal, rows: FleetRow[]): string[] {
  const { language } = terminal;
  const head = (['count', 'used', 'hours', 'required', 'runs'] as const).map((column) => terminal.t(`fleet.${column}`));
  const body = rows.map(({ count, draft: it }) =>
    obstaclesOf(it).length > 0
      ? [count, '–', terminal.t('fleet.partial')]
      : [
          count,
          it.locomotives,
          wagonHoursText(language, it.wagonHours),
          formatNumber(language, it.required, 2),
          it.lightRuns,
        ],
  );
  return [
    ...[head, ...body].map((cells) => cells.map((cell) => String(cell).padStart(15)).join('')),
    ...rows.flatMap(({ count, draft: it }) =>
      obstaclesOf(it)
        .slice(0, 1)
        .map(({ text }) => `${terminal.t('fleet.choose', { count })}: ${terminal.t(text)}`),
    ),
    fleetVerdict(language, rows),
    '',
  ];
}

function toJson(terminal: Terminal, { gap, bound, notices, ...figures }: Draft): object {
  return {
    ...figures,
    plan: undefined,
    bound: bound ?? null,
    gap: gap ? { ...gap, waits: gap.waits.map((wait) => ({ ...wait, at: formatClock(wait.at) })) } : null,
    notices: notices.map(({ text, details, at, ...rest }) => ({
      ...rest,
      at: at === undefined ? at : formatClock(at),
      message: terminal.t(text),
      details: details.map((detail) => terminal.t(detail)),
    })),
  };
}

export async function draftPlan(terminal: Terminal, file: string, options: Options): Promise<number> {
  const numbers = numbersIn(options);
  // A plan may be drafted in place, but a PDF must never be replaced by one.
  await requireNotAmong(options.output, file.toLowerCase().endsWith('.pdf') ? [file] : []);
  const plan = await planFrom(terminal, file);
  const settings = { ...numbers, scope: scopeIn(plan, options) };
  const rows = options.fleet ? await compareFleets(solve, plan, settings) : undefined;
  const result = (rows && (verdictOf(rows)?.best ?? rows.at(-1))?.draft) ?? (await draftWith(solve, plan, settings));
  await writeOutput(options.output, writePlan(result.plan));
  if (options.json) {
    const fleet = rows?.map((row) => ({ count: row.count, ...toJson(terminal, row.draft) }));
    terminal.print(JSON.stringify({ ...toJson(terminal, result), fleet }, null, 2));
  }
  terminal.tell(
    terminal.t(obstaclesOf(result).length > 0 ? 'cli.draft.partial' : 'cli.draft.written', { file: options.output }),
    ...(rows ? fleetTable(terminal, rows) : []),
    ...report(terminal, result),
    ...terminal.describe(analyse(result.plan).findings),
  );
  return EXIT.fine;
}
