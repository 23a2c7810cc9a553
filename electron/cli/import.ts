import { analyse } from '../../shared/analysis.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { starterPlan } from '../../shared/timetable/starter.ts';
import { chooseStation } from '../../shared/timetable/stations.ts';
import { emptyTimetable } from '../../shared/timetable/timetable.ts';
import { readXml } from '../../shared/timetable/xml.ts';
import { distinctFiles, readChunks, requireNotAmong, writeOutput } from '../files.ts';
import { EXIT, type Terminal } from './terminal.ts';

export async function importTimetable(
  terminal: Terminal,
  files: string[],
  options: { station?: string; output: string },
): Promise<number> {
  await requireNotAmong(options.output, files);
  const timetable = emptyTimetable();
  for (const file of await distinctFiles(files)) await readXml(readChunks(file), file, timetable);
  if (!options.station?.trim()) throw new InputError(msg('timetable.chooseStation'));
  const plan = starterPlan(timetable, chooseStation(timetable, options.station).code);
  await writeOutput(options.output, writePlan(plan));
  const trains = msg('count.trains', { count: plan.trains.length });
  const lines = msg('count.lines', { count: plan.station.lines.length });
  terminal.tell(terminal.t('cli.imported', { file: options.output, station: plan.station.name, trains, lines }));
  terminal.tell(...terminal.describe(analyse(plan).findings));
  return EXIT.fine;
}
