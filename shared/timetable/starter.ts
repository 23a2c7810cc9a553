import { compareText } from '../collections.ts';
import { translate } from '../messages/index.ts';
import { FALLBACK_NORMS, firstTimeOf } from '../plan/facts.ts';
import { idMaker } from '../plan/ids.ts';
import type { Plan, Station, Train } from '../plan/schema.ts';
import { FORMAT_VERSION } from '../plan/vocabulary.ts';
import { guessDirections } from './directions.ts';
import { starterLines } from './place.ts';
import { type Call, callsAt, type Timetable } from './timetable.ts';

const COMPARTMENT = 'PE';

function trainOf({ service, stop, before, after }: Call): Train {
  return {
    id: service.number,
    number: service.number,
    type: 'passenger',
    category: service.category || undefined,
    length: Math.max(before?.length ?? 0, stop.length ?? 0) || undefined,
    arrival:
      before && stop.arrival !== undefined ? { from: before.code, at: stop.arrival, tonnes: before.tonnes } : undefined,
    departure:
      after && stop.departure !== undefined ? { to: after.code, at: stop.departure, tonnes: stop.tonnes } : undefined,
  };
}

function periodOf({ validFrom, validTo }: Timetable): string | undefined {
  const dates = [validFrom, validTo].map((date) =>
    /^(\d{4})(\d\d)(\d\d)$/
      .exec(date ?? '')
      ?.slice(1)
      .reverse()
      .join('.'),
  );
  return dates.every(Boolean) ? dates.join(' – ') : undefined;
}

/** A first plan for a station: one train for each call, on enough lines that none conflicts with another. */
export function starterPlan(timetable: Timetable, code: string): Plan {
  const calls = callsAt(timetable, code);
  const trains = calls.map(trainOf).sort((a, b) => firstTimeOf(a) - firstTimeOf(b) || compareText(a.number, b.number));
  const newId = idMaker([]);
  for (const train of trains) train.id = newId(train.number);

  const station: Station = {
    name: timetable.names.get(code) ?? code,
    code,
    interlocking: 'relay',
    norms: { ...FALLBACK_NORMS },
    directions: guessDirections(timetable, code, calls),
    compartments: [{ id: COMPARTMENT, name: translate('ro', 'role.reception-departure'), role: 'reception-departure' }],
    lines: [],
    locomotives: [],
    crews: [],
    switches: [],
  };
  for (const line of starterLines(station, trains)) {
    station.lines.push({
      id: line.id,
      compartment: COMPARTMENT,
      use: translate('ro', line.isDirect ? 'use.direct' : 'use.reception-departure'),
    });
    for (const { arrival, departure } of line.trains) {
      for (const movement of [arrival, departure]) if (movement) movement.line = line.id;
    }
  }
  return { format: 'pgl', version: FORMAT_VERSION, period: periodOf(timetable), station, trains, operations: [] };
}
