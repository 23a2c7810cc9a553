import { clamp } from '../../collections.ts';
import { idMaker } from '../../plan/ids.ts';
import { trainKey } from '../../plan/item.ts';
import type { Plan, Train } from '../../plan/schema.ts';
import type { Side, TrainType } from '../../plan/vocabulary.ts';
import { DAY, MINUTE, type Time, wrap } from '../../time/clock.ts';
import type { Addition } from '../change.ts';
import { numberMaker } from '../copy.ts';
import { likelyDirection } from '../trains.ts';

export const TRAIN_FORMS = ['passenger', 'parcel', 'transit', 'to-break-up', 'formed'] as const;
export type TrainForm = (typeof TRAIN_FORMS)[number];

/** `stand` is in minutes; `number` is only a start, for the user to type over. */
const DEFAULTS: Record<TrainForm, { type: TrainType; only?: Side; stand: number; number: string }> = {
  passenger: { type: 'passenger', stand: 2, number: '1001' },
  parcel: { type: 'parcel', stand: 10, number: '10001' },
  transit: { type: 'freight', stand: 30, number: '20001' },
  'to-break-up': { type: 'freight', only: 'arrival', stand: 0, number: '30001' },
  formed: { type: 'freight', only: 'departure', stand: 0, number: '30002' },
};

export function formOf({ type, arrival, departure }: Train): TrainForm {
  return type !== 'freight' ? type : !departure ? 'to-break-up' : arrival ? 'transit' : 'formed';
}

export function addTrain(plan: Plan, form: TrainForm, line: string | undefined, at: Time, seconds?: number): Addition {
  const { type, only, stand, number: like } = DEFAULTS[form];
  const number = numberMaker(plan)(like);
  const from = likelyDirection(plan.station);
  const leavesAt = only ? at : wrap(at + clamp(seconds ?? stand * MINUTE, 0, DAY - MINUTE));
  const train: Train = {
    id: idMaker(plan.trains)(number),
    number,
    type,
    arrival: only === 'departure' ? undefined : { from, at, line },
    departure: only === 'arrival' ? undefined : { to: likelyDirection(plan.station, from), at: leavesAt, line },
  };
  return { plan: { ...plan, trains: [...plan.trains, train] }, keys: [trainKey(train)] };
}
