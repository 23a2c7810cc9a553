// Which element limits transit, and which processing (art. 10 and 11).
import { sumOf } from '../collections.ts';
import { msg } from '../messages/index.ts';
import type { Station } from '../plan/schema.ts';
import { type Element, PROCESSING_STAGES, type Share, type Stage, TRANSIT_STAGES } from './element.ts';
import { STATION } from './places.ts';
import { type Quantity, Worksheet } from './worksheet.ts';

export interface Limit {
  stage: Stage;
  element: Element;
  capacity: Quantity;
  /** The element's own, before it is scaled. */
  practical: Quantity;
  /** The element's freight trains, and those of the whole stage. */
  own: number;
  all: number;
}

export interface Summary extends Element {
  /** None where no freight train passes through any of their stages. */
  transit: Limit | undefined;
  processing: Limit | undefined;
  unprocessed: Quantity | undefined;
}

/** One that cannot be calculated counts as the most loaded, so that what it lacks is asked for. */
const loadOf = ({ ratings }: Element): number => ratings[0]?.load.value ?? Number.MAX_VALUE;

/**
 * Where several elements share a stage, as two leads do, the most loaded one fills first. Its capacity is scaled from
 * its own trains to those of the whole stage, and so stays as it is where it takes them all.
 */
function limitOf(parent: Worksheet, stage: Stage, elements: readonly Element[]): Limit | [] {
  const shareIn = ({ shares }: Element): Share => shares?.[stage] as Share;
  const members = elements.filter((it) => it.shares?.[stage]?.trains).sort((a, b) => loadOf(b) - loadOf(a));
  const [element] = members;
  if (!element) return [];
  const ids = members.flatMap((it) => shareIn(it).ids ?? []);
  const own = shareIn(element);
  const trains = Math.max(own.trains, sumOf(members, (it) => shareIn(it).trains) - (ids.length - new Set(ids).size));
  const sheet = parent.fork();
  const block = sheet.begin(msg('capacity.stageOf', { stage: msg(`stage.${stage}`), element: element.title }));
  sheet.set('Cown', own.practical);
  sheet.set('Nown', { key: 'Nown', value: own.trains, missing: [] });
  sheet.set('Nstage', { key: 'Nstage', value: trains, missing: [] });
  const capacity = sheet.apply('stage');
  block.brief = [capacity];
  return { stage, element, capacity, practical: own.practical, own: own.trains, all: trains };
}

export function summaryOf(station: Station, elements: readonly Element[]): Summary {
  const sheet = new Worksheet(station, STATION);
  const stages = [TRANSIT_STAGES, PROCESSING_STAGES].map((all) =>
    all.flatMap((stage) => limitOf(sheet, stage, elements)),
  );
  if (stages.flat().length > 0) sheet.begin(msg('capacity.block.station'));
  const [transit, processing] = stages.map((limits, n): Limit | undefined => {
    if (limits.length === 0) return undefined;
    sheet.list(
      'Cstage',
      limits.map(({ capacity }) => capacity),
    );
    const capacity = sheet.apply(n === 0 ? 'transit' : 'processing');
    return { ...(limits.find((it) => it.capacity.value === capacity.value) as Limit), capacity };
  });
  const unprocessed = transit && processing && sheet.apply('unprocessed');
  const results = [transit?.capacity, processing?.capacity, unprocessed].filter((it) => it !== undefined);
  const title = msg('capacity.summary');
  return {
    kind: 'summary',
    id: '',
    title,
    blocks: sheet.blocks,
    ratings: [],
    results,
    transit,
    processing,
    unprocessed,
  };
}
