// Hands a whole schedule's times to a general solver. Its program is only close to the real task, so what comes back
// is a proposal: the search's own calendars book it, and its own judge decides.
import { MINUTE } from '../../time/clock.ts';
import type { Step } from '../problem/model.ts';
import type { Flow } from '../search/flows.ts';
import type { Schedule } from '../search/schedule.ts';
import type { Pin } from '../search/slots.ts';
import { addLinePools, addNamedPools } from './pools.ts';
import type { Program } from './program.ts';
import { addShifts } from './times.ts';
import { addWagons } from './wagons.ts';

export interface Question {
  program: Program;
  pinsOf: (values: readonly number[]) => Map<Step, Pin>;
}

export function questionFor(schedule: Schedule, flows: readonly Flow[]): Question {
  const program: Program = { variables: [], rules: [], pools: [], cost: [] };
  const shifts = addShifts(program, schedule);
  const choices = addNamedPools(program, schedule, shifts);
  addLinePools(program, schedule, shifts);
  addWagons(program, schedule, shifts, flows);
  const starts = [...shifts].map(([step, shift]) => ({ step, shift, start: schedule.timeOf(step)?.start ?? 0 }));
  const pinsOf = (values: readonly number[]): Map<Step, Pin> => {
    const pins = new Map<Step, Pin>(
      starts.map(({ step, shift, start }) => [step, { start: start + (values[shift] ?? 0) * MINUTE }]),
    );
    for (const { step, resource, id, variable } of choices) {
      const pin = pins.get(step);
      if (pin && values[variable] === 1) pin[resource] = id;
    }
    return pins;
  };
  return { program, pinsOf };
}
