// A plan's items in words, field by field: what tooltips show and what a comparison compares.
import { isKey } from '../capacity/quantities.ts';
import { daysText } from '../edits/typed-days.ts';
import { quoted } from '../edits/typed-names.ts';
import { formatNumber, type Language, type MessageKey, translate } from '../messages/index.ts';
import { type CapacityData, type ChoiceKey, CHOICES } from '../plan/capacity-data.ts';
import { statedOpening, trainName } from '../plan/facts.ts';
import { revisionOf } from '../plan/revision.ts';
import type { Line, Movement, Note, Operation, Plan, Train, WagonGroup } from '../plan/schema.ts';
import { NORMS, type Side, SIDES, WAGON_KINDS } from '../plan/vocabulary.ts';
import { formatClock } from '../time/clock.ts';
import { CapacityWords, optionKey } from './capacity.ts';

/** Values by the name of their field. A field with no value is left out. */
export type Facts = Map<string, string>;
type Value = string | number | undefined;

export class Describer {
  readonly #language: Language;
  readonly #plan: Plan;

  constructor(language: Language, plan: Plan) {
    this.#language = language;
    this.#plan = plan;
  }

  #t(key: MessageKey): string {
    return translate(this.#language, key);
  }

  facts(fields: [MessageKey, Value][], prefix = ''): Facts {
    const text = (value: Value): string =>
      typeof value === 'number' ? formatNumber(this.#language, value) : (value ?? '');
    return new Map(
      fields.filter(([, value]) => text(value) !== '').map(([key, value]) => [prefix + this.#t(key), text(value)]),
    );
  }

  /** "20 cu prel. → Est". */
  wagons(groups: readonly WagonGroup[] = []): string {
    return groups
      .map(({ count, kind, destination = '', then }) => {
        const names = then ? [destination, then] : destination ? [destination] : [];
        return [`${count} ${this.#t(`wagons.${kind}.short`)}`, ...names.map(quoted)].join(' → ');
      })
      .join('; ');
  }

  direction(id: string | undefined): string {
    return this.#plan.station.directions.find((direction) => direction.id === id)?.name || (id ?? '');
  }

  numberOf(id: string | undefined): string | undefined {
    const train = id === undefined ? undefined : this.#plan.trains.find((other) => other.id === id);
    return train && trainName(train);
  }

  #movement(side: Side, movement: Movement): Facts {
    const takes = 'to' in movement ? movement.takes : undefined;
    return this.facts(
      [
        ['field.time', formatClock(movement.at)],
        ['field.direction', this.direction('from' in movement ? movement.from : movement.to)],
        ['field.line', movement.line],
        ['field.wagons', this.wagons(movement.wagons)],
        ['field.axles', movement.axles],
        ['field.tonnes', movement.tonnes],
        [`field.minutes.${side}`, movement.minutes],
        ['field.prepare', movement.prepare],
        ['field.via', movement.via?.join(', ')],
        ['field.hostile', movement.hostile?.join(', ')],
        ['field.takes', takes?.destinations.join(', ')],
        ['field.maxWagons', takes?.maxWagons],
      ],
      `${this.#t(`side.${side}`)} · `,
    );
  }

  train(train: Train): Facts {
    return new Map([
      ...this.facts([
        ['field.number', trainName(train)],
        ['field.type', this.#t(`type.${train.type}`)],
        ['field.length', train.length],
        ['field.days', daysText(this.#language, train.days, 3)],
        ['field.processing', train.processing ? this.#t('word.yes') : undefined],
        ['field.continuesAs', this.numberOf(train.continuesAs)],
      ]),
      ...SIDES.flatMap((side) => (train[side] ? [...this.#movement(side, train[side])] : [])),
    ]);
  }

  operation(operation: Operation): Facts {
    const moves = operation.moves?.map(
      ({ from, to, kind, count }) => `${this.wagons([{ kind, count }])} ${from} → ${to}`,
    );
    return this.facts([
      ['field.kind', this.#t(`kind.${operation.kind}`)],
      ['field.start', formatClock(operation.at)],
      ['field.minutes', operation.minutes],
      ['field.line', operation.line],
      ['field.from', operation.from],
      ['field.to', operation.to],
      ['field.locomotive', operation.locomotive],
      ['field.crew', operation.crew],
      ['field.train', this.numberOf(operation.train)],
      ['field.wagons', moves?.join('; ')],
      ['field.via', operation.via?.join(', ')],
      ['field.hostile', operation.hostile?.join(', ')],
    ]);
  }

  /** What is stated for the capacity calculation. */
  capacity(data: CapacityData | undefined, prefix = `${this.#t('view.capacity')} · `): Facts {
    const words = new CapacityWords(this.#language);
    const choices = (Object.keys(CHOICES) as ChoiceKey[]).flatMap((key): [string, string][] =>
      data?.[key] ? [[prefix + this.#t(`choice.${key}`), this.#t(optionKey(key, data[key]))]] : [],
    );
    const values = Object.entries(data?.values ?? {}).map(([key, value]): [string, string] =>
      isKey(key) ? [prefix + words.name({ key }), words.number(value, key)] : [prefix + key, words.number(value)],
    );
    const intervals = (data?.intervals ?? []).flatMap(({ name, ...stated }, n) => {
      const own = `${words.t('capacity.interval', { number: n + 1 })} · `;
      return [...this.facts([['field.name', name]], own), ...this.capacity(stated, own)];
    });
    return new Map([...choices, ...values, ...intervals]);
  }

  note(note: Note): Facts {
    return this.facts([
      ['field.time', formatClock(note.at)],
      ['field.line', note.line],
      ['field.locomotive', note.locomotive],
      ['field.crew', note.crew],
      ['row.switch', note.switch],
      ['field.text', note.text],
    ]);
  }

  line(line: Line): Facts {
    return this.facts([
      ['field.compartment', line.compartment],
      ['field.use', line.use],
      ['field.usefulLength', line.usefulLength],
      ['field.destinations', line.destinations?.join(', ')],
      ...WAGON_KINDS.map((kind): [MessageKey, Value] => [`field.opening.${kind}`, statedOpening(line, kind)]),
    ]);
  }

  station(): Facts {
    const { station, period } = this.#plan;
    return this.facts([
      ['field.stationName', station.name],
      ['title.code', station.code],
      ['title.region', station.region],
      ['field.interlocking', this.#t(`interlocking.${station.interlocking}`)],
      [
        'sheet.picture',
        station.schematic && `${formatNumber(this.#language, (station.schematic.length * 3) / 4096, 1)} KB`,
      ],
      ['title.period', period],
      ['title.revision', revisionOf(this.#plan)],
      ...NORMS.map((norm): [MessageKey, Value] => [`norm.${norm}`, station.norms?.[norm]]),
    ]);
  }
}
