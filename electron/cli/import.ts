import { parse } from 'node:path';
import { analyse } from '../../shared/analysis.ts';
import { attentionFor, changesBetween } from '../../shared/import/report.ts';
import { changeCounts, changedFields, timesText } from '../../shared/describe/import.ts';
import { type Choices, importTrains, type Outcome } from '../../shared/import/index.ts';
import { type Progress, readMaterial } from '../../shared/import/material.ts';
import { msg } from '../../shared/messages/index.ts';
import { trainName } from '../../shared/plan/facts.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { distinctFiles, requireNotAmong, sourcesAt, writeOutput } from '../files.ts';
import { choicesOf, directionChoices, type ImportOptions } from './import-options.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

/** On a terminal only, in one line that is wiped at the end. */
function progressOn(terminal: Terminal): Progress {
  let shown = 0;
  return (share) => {
    const percent = Math.floor(share * 100);
    if (process.stderr.isTTY && percent !== shown)
      process.stderr.write(`\r${terminal.t('import.progress', { percent })}`);
    shown = percent;
  };
}

function describeDirections(terminal: Terminal, { plan, mappings }: Outcome, isNew: boolean): string[] {
  return plan.station.directions.flatMap(({ id, name, end }) => {
    const unsure = mappings.filter(
      (it) => it.direction === id && (it.basis === 'guessed' || (it.basis === 'new' && !isNew)),
    );
    const points = unsure.map(({ point }) => point.name).join(', ');
    const key = unsure.some(({ basis }) => basis === 'new') ? 'cli.newDirection' : 'cli.guessedDirection';
    return points ? terminal.t(key, { direction: `${name || id} (${end})`, points }) : [];
  });
}

function describeChanges(terminal: Terminal, { before, plan }: Outcome): string[] {
  const changes = changesBetween(before, plan);
  const listed = changes
    .filter(({ type }) => type !== 'same')
    .map((change) => {
      const fields = changedFields(terminal.language, before, plan, change).join('; ');
      return `  ${terminal.t(`change.${change.type}`)}: ${trainName(change.train)} (${fields || timesText(change.train)})`;
    });
  const attention = attentionFor(before, plan, changes);
  return [
    terminal.t('cli.changes', { counts: changeCounts(terminal.language, changes) }),
    ...listed,
    ...(attention.length > 0 ? [`${terminal.t('import.attention')}:`] : []),
    ...attention.map((message) => `  ${terminal.t(message)}`),
  ];
}

export async function importTimetable(terminal: Terminal, files: string[], options: ImportOptions): Promise<number> {
  const into = options.into === undefined ? undefined : await planFrom(terminal, options.into);
  const sources = await sourcesAt(await distinctFiles(files));
  const signed = options.into?.toLowerCase().endsWith('.pdf') ? [options.into] : [];
  await requireNotAmong(options.output, [...sources.map(({ name }) => name), ...signed]);
  const material = await readMaterial(sources, progressOn(terminal)).finally(() => {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  });

  const choices: Choices = {
    name: options.station?.trim() || parse(files[0] ?? '').name,
    ...choicesOf(options, material, into),
  };
  let outcome = importTrains(material, choices, into);
  if (options.direction)
    outcome = importTrains(material, { ...choices, directions: directionChoices(options.direction, outcome) }, into);
  const { plan, before, notes } = outcome;
  await writeOutput(options.output, writePlan(plan));

  const trains = msg('count.trains', { count: plan.trains.length });
  const lines = msg('count.lines', { count: plan.station.lines.length });
  const links = plan.trains.filter((it) => it.continuesAs && !before.trains.some(({ id }) => id === it.id)).length;
  terminal.tell(
    terminal.t('cli.imported', { file: options.output, station: plan.station.name, trains, lines }),
    ...notes.map((note) => terminal.t(note)),
    ...(links > 0 ? [terminal.t('import.linked', { count: links })] : []),
    ...describeDirections(terminal, outcome, !into),
  );
  if (into) terminal.print(...describeChanges(terminal, outcome));
  terminal.tell(...terminal.describe(analyse(plan).findings));
  return EXIT.fine;
}
