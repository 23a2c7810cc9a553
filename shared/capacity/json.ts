// The JSON of `pgl capacity`. What cannot be calculated is null, and `missing` names what it waits for.
import { CapacityWords, plain } from '../describe/capacity.ts';
import type { Language } from '../messages/index.ts';
import { bandOf, type Element, KINDS, missingOf, type Rating } from './element.ts';
import { FORMULAS, numberOf } from './formulas.ts';
import type { Capacity } from './index.ts';
import type { Key } from './quantities.ts';
import type { Limit } from './summary.ts';
import type { Quantity } from './worksheet.ts';

function ratingJson(words: CapacityWords, { title, load, theoretical, practical, demand }: Rating): object {
  return {
    name: words.t(title),
    load: load.value ?? null,
    band: load.value === undefined ? null : bandOf(load.value),
    theoretical: theoretical.value ?? null,
    practical: practical.value ?? null,
    demand: demand ?? null,
  };
}

function diagonalJson({ blocks, ratings }: Element): object {
  const valueOf = (key: Key): number | null =>
    blocks.flatMap(({ steps }) => steps).find(({ result }) => result.key === key)?.result.value ?? null;
  const terms = (capacity: Quantity | undefined): object => {
    const [arriving = null, departing = null, passing = null] = capacity?.parts ?? [];
    return { arriving, departing, passing };
  };
  return {
    occupiedMinutes: valueOf('Td'),
    permanentMinutes: valueOf('Tc'),
    theoretical: terms(ratings[0]?.theoretical),
    practical: terms(ratings[0]?.practical),
  };
}

function elementJson(words: CapacityWords, element: Element): object {
  const { kind, title, ratings, blocks, hours, notes = [] } = element;
  return {
    ...(ratings[0] && ratingJson(words, ratings[0])),
    ...(kind === 'switches' && diagonalJson(element)),
    name: words.t(title),
    ratings: ratings.map((rating) => ratingJson(words, rating)),
    hours: hours?.map(({ share }) => share),
    missing: missingOf(element).map((input) => ({ key: input.key, name: words.name(input), ...input.place })),
    notes: [...words.problems(element), ...notes.map((note) => words.t(note))],
    blocks: blocks.map(({ title, choices, inputs, steps }) => ({
      name: words.t(title),
      choices: choices.map(({ key, value, of }) => ({ key, value, of })),
      inputs: inputs.map((input) => ({
        key: input.key,
        name: words.name(input),
        value: input.value ?? null,
        source: input.value === undefined ? null : input.typed === undefined ? input.offer?.source : 'typed',
        replaces: input.typed === undefined ? undefined : input.offer?.value,
      })),
      steps: steps.map((step) => ({
        key: step.result.key,
        formula: numberOf(step.formula) ?? null,
        article: FORMULAS[step.formula].article,
        value: step.result.value ?? null,
        symbols: plain(words.symbolic(step)),
        working: plain(words.worked(step)),
      })),
    })),
  };
}

export function capacityJson({ summary, elements, unplaced }: Capacity, language: Language): object {
  const words = new CapacityWords(language);
  const limit = (it: Limit | undefined): object | null =>
    it ? { capacity: it.capacity.value ?? null, stage: it.stage, kind: it.element.kind, id: it.element.id } : null;
  const byKind = KINDS.map((kind) => {
    const own = elements.filter((element) => element.kind === kind);
    if (kind !== 'parking') return [kind, Object.fromEntries(own.map((it) => [it.id, elementJson(words, it)]))];
    return [kind, own.map((it) => ({ wagons: it.results[0]?.value ?? null, ...elementJson(words, it) }))[0]];
  });
  return {
    summary: {
      transit: limit(summary.transit),
      processing: limit(summary.processing),
      unprocessed: summary.unprocessed?.value ?? null,
      unplacedTrains: unplaced,
      ...elementJson(words, summary),
    },
    ...Object.fromEntries(byKind),
  };
}
