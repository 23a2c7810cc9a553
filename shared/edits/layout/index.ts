// The frame of every edit to a layout: a copy to work on, names for what is new, and the sheet's rows kept in step.
import { type Graph, partsOfName, type Spot } from '../../layout/graph.ts';
import { Network } from '../../layout/network.ts';
import { numberOf, numbersFor, sideOf } from '../../layout/numbering.ts';
import { type PartKey, partsOf } from '../../layout/parts.ts';
import { InputError, msg } from '../../messages/index.ts';
import type { Feature, LayoutNode, Track, TrackLayout } from '../../plan/layout-data.ts';
import type { Operation, Plan, Station } from '../../plan/schema.ts';
import { isRun, isSortingWork, SIDES } from '../../plan/vocabulary.ts';
import { change } from '../change.ts';
import { renameEntry } from '../station.ts';

export const EMPTY_LAYOUT: TrackLayout = { nodes: [], tracks: [], features: [] };

export function withLayout(plan: Plan, layout: TrackLayout | undefined): Plan {
  return { ...plan, station: { ...plan.station, layout } };
}

const copyOf = (layout: TrackLayout): TrackLayout => ({
  ...layout,
  nodes: layout.nodes.map((it) => ({ ...it })),
  tracks: layout.tracks.map((it) => ({ ...it })),
  features: layout.features.map((it) => ({ ...it })),
});

const halvesOf = ({ switches }: Graph): Map<LayoutNode, Spot[]> => Map.groupBy(switches, ({ node }) => node);

/** A new switch takes the first free number of its end, and a node that is no longer one gives its number up. */
function nameSwitches(station: Station, layout: TrackLayout): void {
  const network = new Network(station, layout);
  const halves = halvesOf(network.graph);
  const taken = new Set(network.graph.switches.map(numberOf));
  for (const node of layout.nodes) {
    if (node.kind) continue;
    const own = halves.get(node) ?? [];
    const names = own.length === 1 && !node.name?.includes('/') ? [node.name] : partsOfName(node.name ?? '');
    const freeFor = (spot: Spot): string => {
      let number = sideOf(network, spot) === 'X' ? 1 : 2;
      while (taken.has(number)) number += 2;
      taken.add(number);
      return String(number);
    };
    node.name = own.map((spot, n) => names[n] || freeFor(spot)).join('/') || undefined;
  }
}

/** `recipe` works on a copy. */
export function editLayout(plan: Plan, recipe: (layout: TrackLayout) => unknown): Plan {
  const layout = copyOf(plan.station.layout ?? EMPTY_LAYOUT);
  recipe(layout);
  nameSwitches(plan.station, layout);
  return withLayout(plan, layout);
}

export function changePart(plan: Plan, key: PartKey, fields: Partial<LayoutNode | Track | Feature>): Plan {
  return editLayout(plan, (layout) => {
    for (const part of Object.values(partsOf(layout, [key])).flat()) Object.assign(part, fields);
  });
}

/** The rows of the sheet name switches by number, and so follow them. */
function withRowsFollowing(before: Plan, after: Plan): Plan {
  const [old = [], now = []] = [before, after].map(
    ({ station }) => station.layout && new Network(station, station.layout).graph.switches,
  );
  const names = new Map(old.map(({ name }, n) => [name, now[n]?.name ?? name]));
  const renamed = (id: string): string => id.replace(/[^\s/,;+–-]+/g, (part) => names.get(part) ?? part);
  const rows = before.station.switches.map(({ id }) => id).filter((id) => renamed(id) !== id);
  // Two rows may be trading names, so each first gets one that no row has.
  const apart = rows.reduce((plan, id) => renameEntry(plan, 'switches', id, `\0${id}`), after);
  return rows.reduce((plan, id) => renameEntry(plan, 'switches', `\0${id}`, renamed(id)), apart);
}

export function renameNode(plan: Plan, node: LayoutNode, name: string): Plan {
  const parts = partsOfName(name);
  const isTwin = (other: LayoutNode): boolean =>
    other.id !== node.id &&
    !other.kind === !node.kind &&
    (other.name === name || (!node.kind && partsOfName(other.name ?? '').some((part) => parts.includes(part))));
  if (name && plan.station.layout?.nodes.some(isTwin)) throw new InputError(msg('edit.nameTaken', { id: name }));
  return withRowsFollowing(plan, changePart(plan, `node:${node.id}`, { name: name || undefined }));
}

export function renumberSwitches(plan: Plan): Plan {
  const renumbered = editLayout(plan, (layout) => {
    for (const [node, name] of numbersFor(new Network(plan.station, layout))) node.name = name;
  });
  return withRowsFollowing(plan, renumbered);
}

type Lists = Pick<Operation, 'via' | 'hostile'>;

/** The movements whose lists by hand stand in the place of a route. Other work keeps its lists, having no route. */
export function listedByHand({ trains, operations }: Plan): Lists[] {
  const movements = trains.flatMap((train) => SIDES.flatMap((side) => train[side] ?? []));
  const work = operations.filter(({ kind }) => isRun(kind) || isSortingWork(kind));
  return [...movements, ...work].filter(({ via, hostile }) => via ?? hostile);
}

export function withoutHandLists(plan: Plan): Plan {
  return change(plan, (draft) => {
    for (const lists of listedByHand(draft)) lists.via = lists.hostile = undefined;
  });
}
