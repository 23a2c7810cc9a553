// One element's calculation as it is made, so that every result can be traced to its formula and its inputs.
import { sumOf } from '../collections.ts';
import type { Message } from '../messages/index.ts';
import { type ChoiceKey, CHOICES, type Option } from '../plan/capacity-data.ts';
import { FALLBACK_NORMS } from '../plan/facts.ts';
import type { Station } from '../plan/schema.ts';
import {
  eachPart,
  evaluate,
  joinGaps,
  namesIn,
  type Node,
  type Operand,
  parse,
  type Scope,
  termsOf,
} from './expression.ts';
import { type FormulaKey, FORMULAS } from './formulas.ts';
import { type Place, STATION, statedAt, valueAt } from './places.ts';
import { type Key, type QuantityId, type Tag, unitOf, UNITS } from './quantities.ts';

export interface Quantity extends Operand {
  key: Key;
  /** The inputs without which it has no value. */
  missing: Input[];
  /** The step that could give no value though it had all its inputs. */
  fault?: Step | undefined;
}

/** Where a value comes from while none is typed. */
export type Source = 'plan' | 'station' | 'layout' | 'regulation' | 'formula' | 'usual';

export interface Offer {
  value: number | undefined;
  source: Source;
  /** Set where it stands for another quantity, which is then the one asked for. */
  from?: Quantity;
}

export interface Input extends Quantity {
  place: Place;
  typed: number | undefined;
  offer: Offer | undefined;
  /** The line or direction, where a block has the same quantity for several. */
  of?: string | undefined;
}

export interface Choice {
  key: ChoiceKey;
  place: Place;
  options: readonly Option[];
  value: Option;
  of?: string | undefined;
}

export interface Step {
  formula: FormulaKey;
  /** By their names in the formula. */
  operands: Record<string, Quantity>;
  result: Quantity;
  /** The terms before rounding. */
  exact: number[];
  divisor: Node | undefined;
}

export interface Block {
  title: Message;
  choices: Choice[];
  inputs: Input[];
  steps: Step[];
  /** Set for a detail that is shown by these results alone until it is opened. */
  brief?: Quantity[];
  /** Set for an interval of a section. */
  place?: Place;
}

export type Bindings = Partial<Record<Key, Key>>;

export const counted = (value: number | undefined): Offer => ({ value, source: 'plan' });
export const prescribed = (value: number): Offer => ({ value, source: 'regulation' });
export const taken = (from: Quantity, source: Source = 'station'): Offer => ({ value: from.value, source, from });

/** A typed value that stands in the place of what the plan or the regulation gives. */
export function isOverridden({ typed, offer }: Input): boolean {
  return typed !== undefined && offer?.value !== undefined && offer.source !== 'usual';
}

/** The same, where it also differs in the decimals that are shown. */
export function isChanged(input: Input): boolean {
  return isOverridden(input) && input.typed?.toFixed(2) !== input.offer?.value?.toFixed(2);
}

/** The drawn value, or else what the station's data give. */
export function countedOr(drawn: number | undefined, stated: number | undefined): Offer {
  return drawn === undefined ? { value: stated, source: 'station' } : counted(drawn);
}

export function tagged(tag: Tag, ...ids: QuantityId[]): Bindings {
  return Object.fromEntries(ids.map((id) => [id, `${id}_${tag}`]));
}

export const scopeOf =
  (operands: Step['operands']): Scope =>
  (name) =>
    operands[name] as Quantity;

/** Practical capacity is taken of each term of the theoretical one. */
export function termsIn(formula: FormulaKey, scope: Scope): [Node, Scope][] {
  const { text, rounding } = FORMULAS[formula];
  const node = parse(text);
  if (rounding === 'nearest') return eachPart(node, scope).map((own) => [node, own]);
  return (rounding ? termsOf(node) : [node]).map((term) => [term, scope]);
}

/** A quotient that is whole on paper must not lose a train to its last binary digit. */
const SLACK = 1e-9;

export class Worksheet {
  readonly station: Station;
  readonly place: Place;
  readonly blocks: Block[];
  readonly #known: Map<Key, Quantity>;

  constructor(station: Station, place: Place, parent?: Worksheet) {
    [this.station, this.place] = [station, place];
    this.blocks = parent?.blocks ?? [];
    this.#known = new Map(parent && parent.#known);
  }

  /** It knows all that this one does, and adds its blocks here, but keeps its own quantities. */
  fork(place = this.place): Worksheet {
    return new Worksheet(this.station, place, this);
  }

  begin(title: Message): Block {
    const block: Block = { title, choices: [], inputs: [], steps: [] };
    this.blocks.push(block);
    return block;
  }

  get #block(): Block {
    return this.blocks.at(-1) as Block;
  }

  choice<K extends ChoiceKey>(
    key: K,
    {
      usual,
      options = CHOICES[key],
      place = this.place,
      of,
    }: { usual?: Option<K>; options?: readonly Option<K>[]; place?: Place; of?: string } = {},
  ): Option<K> {
    const stated: Option | undefined = statedAt(this.station, place)?.[key];
    const value = options.find((it) => it === stated) ?? usual ?? (options[0] as Option<K>);
    this.#block.choices.push({ key, place, options, value, of });
    return value;
  }

  input(key: Key, offer?: Offer, place = this.place, of?: string): Input {
    const typed = valueAt(this.station, place, key);
    const { least, most } = UNITS[unitOf(key)];
    // A file may hold what no field would take, such as a speed of zero. That is asked for again.
    const value = typed === undefined ? offer?.value : typed >= least && typed <= most ? typed : undefined;
    const from = typed === undefined ? offer?.from : undefined;
    const input: Input = { key, value, place, typed, offer, of, missing: from?.missing ?? [], fault: from?.fault };
    if (value === undefined && !from) input.missing = [input];
    this.#block.inputs.push(input);
    return this.set(key, input);
  }

  wagonLength(): Input {
    return this.input('lv', { value: FALLBACK_NORMS.wagonLength, source: 'usual' }, STATION);
  }

  set<T extends Quantity>(key: Key, quantity: T): T {
    this.#known.set(key, quantity);
    return quantity;
  }

  /** What a formula sums, or takes the least of. */
  list(key: Key, items: readonly Quantity[]): void {
    const [parts, missing] = [items.map(({ value }) => value), items.flatMap((it) => it.missing)];
    this.set(key, { key, value: undefined, parts, missing, fault: items.find(({ fault }) => fault)?.fault });
  }

  /** One that is not known yet is asked for. */
  get(key: Key): Quantity {
    return this.#known.get(key) ?? this.input(key);
  }

  /** `bindings` put other quantities in the place of those that the formula names. */
  apply(formula: FormulaKey, bindings: Bindings = {}): Quantity {
    const { text, result: name, rounding, most = Infinity } = FORMULAS[formula];
    const bound = (key: Key): Key => bindings[key] ?? key;
    const operands = Object.fromEntries(namesIn(parse(text)).map((it) => [it, this.get(bound(it as Key))]));
    const outcomes = termsIn(formula, scopeOf(operands)).map(([node, scope]) => evaluate(node, scope));
    const gap = joinGaps(outcomes);
    const causes = gap?.names.map((it) => operands[it] as Quantity) ?? [];
    const result: Quantity = {
      key: bound(name),
      value: undefined,
      missing: [...new Set(causes.flatMap((it) => it.missing))],
    };
    const step: Step = { formula, operands, result, exact: gap ? [] : (outcomes as number[]), divisor: gap?.divisor };
    const total = sumOf(step.exact, (term) => term);
    if (gap) result.fault = gap.divisor === undefined ? causes.find(({ fault }) => fault)?.fault : step;
    else if (rounding) {
      const parts = step.exact.map((term) => Math.max(0, Math.floor(term + SLACK + (rounding === 'down' ? 0 : 0.5))));
      Object.assign(result, { parts, value: sumOf(parts, (part) => part) });
    } else if (total < -SLACK || total > most) result.fault = step;
    else result.value = Math.max(0, total);
    this.#block.steps.push(step);
    return this.set(result.key, result);
  }
}

/** The sum of some of a result's terms. */
export function partOf(quantity: Quantity, key: Key, ...terms: number[]): Quantity {
  const { parts, missing, fault } = quantity;
  return { key, value: parts && sumOf(terms, (n) => parts[n] ?? 0), missing, fault };
}
