// The capacity calculation in words and symbols, for the window, the report and the command line alike.
import { bandOf, type Element, missingOf, outcomesOf, overriddenIn, type Rating } from '../capacity/element.ts';
import { evaluate, joined, parse, termsOf, type Token, tokensOf } from '../capacity/expression.ts';
import { FORMULAS, numberOf } from '../capacity/formulas.ts';
import type { Capacity } from '../capacity/index.ts';
import { type Key, partsOfKey, symbolOf, unitOf } from '../capacity/quantities.ts';
import { isStationWide } from '../capacity/places.ts';
import type { Limit, Summary } from '../capacity/summary.ts';
import {
  type Choice,
  type Input,
  isChanged,
  type Quantity,
  scopeOf,
  type Step,
  termsIn,
} from '../capacity/worksheet.ts';
import {
  formatNumber,
  type Language,
  type Message,
  type MessageKey,
  type Params,
  translate,
} from '../messages/index.ts';
import type { Option } from '../plan/capacity-data.ts';

/** A piece of a formula, with its subscript if it is a symbol. */
export type Run = [text: string, subscript?: string];

export const plain = (runs: readonly Run[]): string =>
  runs.map(([text, sub]) => text + (sub ? `_${sub.replaceAll(' ', '.')}` : '')).join('');

export const optionKey = (key: Choice['key'], option: Option): MessageKey => `option.${key}.${option}` as MessageKey;

export class CapacityWords {
  readonly #language: Language;

  constructor(language: Language) {
    this.#language = language;
  }

  t(message: Message | MessageKey, params?: Params): string {
    return translate(this.#language, message, params);
  }

  /** Coefficients keep enough digits for a working to be checked by hand. */
  number(value: number | undefined, key?: Key): string {
    const isFine =
      value !== undefined && key && unitOf(key) === 'ratio' && Math.abs(value - Number(value.toFixed(2))) > 1e-9;
    return formatNumber(this.#language, value ?? null, isFine ? 4 : undefined).replace('-', '−');
  }

  /** With two decimals, or as many more as tell it from a limit that it is not at. */
  load(value: number | undefined): string {
    const digits = [2, 3, 4].find((n) => value === undefined || bandOf(Number(value.toFixed(n))) === bandOf(value));
    return formatNumber(this.#language, value ?? null, digits ?? 6);
  }

  name({ key, of }: Pick<Input, 'key' | 'of'>): string {
    const [id, tag] = partsOfKey(key);
    const details = [tag && this.t(`tag.${tag}`), of].filter(Boolean).join(', ');
    return this.t(`q.${id}`) + (details && ` (${details})`);
  }

  unit(key: Key): string {
    const unit = unitOf(key);
    return unit === 'count' || unit === 'group' || unit === 'ratio'
      ? ''
      : this.t(`capacity.unit.${unit === 'total' ? 'minutes' : unit}`);
  }

  amount({ key, value }: Quantity): string {
    return value === undefined ? '–' : `${this.number(value, key)} ${this.unit(key)}`.trim();
  }

  /** "43 + 43 + 17", for a capacity that has several terms. */
  terms({ parts = [] }: Quantity): string {
    return parts.length > 1 ? parts.map((part) => this.number(part)).join(' + ') : '';
  }

  source(input: Input): string {
    const { typed, offer, key } = input;
    if (typed !== undefined && !isChanged(input)) return this.t(isStationWide(key) ? 'source.station' : 'source.typed');
    if (offer?.value === undefined) return '';
    const source = this.t(`source.${offer.source}`);
    return typed === undefined ? source : this.t('source.overridden', { source, value: this.number(offer.value, key) });
  }

  choice({ key, of }: Choice): string {
    return of ?? this.t(`choice.${key}`);
  }

  reference({ formula }: Step): string {
    const [{ article, isRebuilt }, number] = [FORMULAS[formula], numberOf(formula)];
    return this.t('capacity.reference', { number: number ?? 0, article, isRebuilt: String(!!isRebuilt) });
  }

  #runs(tokens: readonly Token[], { operands }: Step, hasValues: boolean): Run[] {
    return tokens.map((token): Run => {
      if (typeof token !== 'object') return [typeof token === 'number' ? this.number(token) : token];
      const { key } = operands[token.name] as Quantity;
      return hasValues && token.value !== undefined ? [this.number(token.value, key)] : symbolOf(key);
    });
  }

  symbolic(step: Step): Run[] {
    return [
      symbolOf(step.result.key),
      [' = '],
      ...this.#runs(tokensOf(parse(FORMULAS[step.formula].text)), step, false),
    ];
  }

  /** The values put in and the result, with the rounding where there is any. What has no value keeps its symbol. */
  worked(step: Step): Run[] {
    const { formula, operands, result, exact } = step;
    const parts = termsIn(formula, scopeOf(operands)).flatMap(([sum, scope]) =>
      termsOf(sum).map((node) => ({ node, scope })),
    );
    // In a sum, what is never done is a plain zero, which keeps its place under the symbols.
    const terms = parts.map(({ node, scope }) =>
      parts.length > 1 && evaluate(node, scope) === 0 ? [0] : tokensOf(node, scope),
    );
    const runs: Run[] = [symbolOf(result.key), [' = '], ...this.#runs(joined(terms, ' + '), step, true)];
    if (result.value === undefined) return runs;
    const isRounded = result.parts?.some((part, n) => Math.abs((part ?? 0) - (exact[n] ?? 0)) > 1e-9);
    const after = (sign: string, text: string): Run[] => (text ? [[sign], [text]] : []);
    return [
      ...runs,
      ...after(' = ', isRounded ? exact.map((term) => this.number(term)).join(' + ') : ''),
      ...after(isRounded ? ' ≈ ' : ' = ', this.terms(result)),
      ...after(isRounded && !this.terms(result) ? ' ≈ ' : ' = ', this.amount(result)),
    ];
  }

  missing(inputs: readonly Input[]): string {
    return this.t('capacity.missing', { names: [...new Set(inputs.map((input) => this.name(input)))].join('; ') });
  }

  fault(step: Step): string {
    const { divisor, operands, result } = step;
    const name = this.name(result);
    if (divisor === undefined) return this.t('capacity.fault.range', { name, value: this.number(step.exact[0]) });
    if (divisor === 'K' || divisor === 'Nmed') return this.t('capacity.fault.noTraffic');
    if (divisor === 'Ct' && operands.Ct?.value === 0) return this.t('capacity.fault.noCapacity');
    return this.t('capacity.fault.divisor', {
      name,
      divisor: this.#runs(tokensOf(divisor), step, false).flat().join(''),
    });
  }

  /** Why it has no value. */
  lack({ missing, fault }: Quantity): string {
    return missing.length > 0 ? this.missing(missing) : fault ? this.fault(fault) : '';
  }

  problems(element: Element): string[] {
    const missing = missingOf(element);
    const doubts = element.doubts?.map((doubt) => this.t(doubt)) ?? [];
    const faults = outcomesOf(element).flatMap(({ fault }) => (fault ? this.fault(fault) : []));
    return [...(missing.length > 0 ? [this.missing(missing)] : []), ...new Set(faults), ...doubts];
  }

  /** Theoretical and practical capacity, and demand. The formulas scale the trains that there are, so none gives none. */
  figures({ theoretical, practical, demand }: Rating): string[] {
    const capacities = [theoretical, practical].map(({ value }) => (demand === 0 && value === 0 ? undefined : value));
    return [...capacities, demand].map((value) => this.number(value));
  }

  /** The reading of art. 2(4), or in short why there is none. */
  standing({ load, theoretical, practical, demand }: Rating): string {
    if (theoretical.value === 0 && demand) return this.t('band.over');
    if (load.value !== undefined)
      return this.t(
        demand === 0 && practical.value === undefined ? 'capacity.noFreight' : `band.${bandOf(load.value)}`,
      );
    return this.t(load.missing.length > 0 ? 'capacity.incomplete' : 'capacity.impossible');
  }

  limit(limit: Limit | undefined): string {
    if (!limit) return this.t('capacity.noneCounted');
    const params = { stage: this.t(`stage.${limit.stage}`).toLowerCase(), element: limit.element.title };
    if (limit.capacity.value === undefined) return this.t('capacity.limitUnknown', params);
    const shares = {
      own: this.number(limit.own),
      all: this.number(limit.all),
      practical: this.number(limit.practical.value),
    };
    return this.t('capacity.limitedBy', params) + (limit.own < limit.all ? this.t('capacity.scaled', shares) : '');
  }

  /** A row of the summary, starred where its element has overridden inputs. */
  rated(element: Element, { title }: Rating): string {
    return this.t(title) + (overriddenIn([element]) > 0 ? ' *' : '');
  }

  /** What the signer of the summary should know of it. */
  caveats({ elements, unplaced }: Capacity): string[] {
    const overridden = overriddenIn(elements);
    return [
      ...(unplaced > 0 ? [this.t('capacity.unplaced', { count: unplaced })] : []),
      ...(elements.some(({ kind }) => kind === 'switches') ? [] : [this.t('capacity.noDiagonals')]),
      ...(overridden > 0 ? [`* ${this.t('capacity.overridden', { count: overridden })}.`] : []),
    ];
  }

  verdicts({ transit, processing, unprocessed }: Summary): { name: string; value: string; detail: string }[] {
    const verdict = (
      key: Key,
      quantity: Quantity | undefined,
      detail: string,
    ): { name: string; value: string; detail: string } => ({
      name: this.name({ key }),
      value: quantity ? this.amount(quantity) : '–',
      detail,
    });
    return [
      verdict('Ctransit', transit?.capacity, this.limit(transit)),
      verdict('Cprocess', processing?.capacity, this.limit(processing)),
      verdict('Nunprocessed', unprocessed, this.t('capacity.unprocessed.note')),
    ];
  }
}
