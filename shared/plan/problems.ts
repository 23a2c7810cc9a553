import type * as z from 'zod';
import { type Message, msg } from '../messages/index.ts';
import { listOf, type Path, referencesOf, STATION_LISTS } from './references.ts';
import type { Plan } from './schema.ts';
import { isRun, WAGON_KINDS } from './vocabulary.ts';

/** Something that makes a file unusable, unlike a finding, which is part of a usable plan. */
export interface Problem {
  path: Path;
  cause: Message;
}

export function shapeProblems(issues: readonly z.core.$ZodIssue[], base: Path = []): Problem[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...(issue.path as Path)];
    // Other objects keep the keys that they do not know; only an opening stock is bound to its own.
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key],
        cause: msg('problem.choice', { value: JSON.stringify(key), choices: WAGON_KINDS.join(', ') }),
      }));
    }
    if (issue.code !== 'invalid_union') return [{ path, cause: causeOf(issue) }];
    // The alternative that got furthest into the value is the one that was meant.
    const meant = issue.errors.find((errors) => errors.some((error) => error.path.length > 0)) ?? issue.errors[0];
    return meant?.length ? shapeProblems(meant, path) : [{ path, cause: causeOf(issue) }];
  });
}

function causeOf(issue: z.core.$ZodIssue): Message {
  if (issue.input === undefined) return msg('problem.missing');
  const value = JSON.stringify(issue.input).slice(0, 40);
  switch (issue.code) {
    case 'invalid_type':
      return msg('problem.type', { value, expected: issue.expected });
    case 'invalid_value':
      return msg('problem.choice', { value, choices: issue.values.join(', ') });
    case 'invalid_format':
      return msg(issue.format === 'period' ? 'problem.period' : 'problem.time', { value });
    case 'custom':
      return msg('problem.picture');
    case 'too_small':
      return issue.origin === 'string'
        ? msg('problem.empty')
        : msg('problem.small', { value, least: Number(issue.minimum) });
    case 'too_big':
      return msg('problem.big', { value, most: Number(issue.maximum) });
    default:
      return msg('problem.invalid', { value });
  }
}

/** What the shape alone cannot show: repeated ids, names of things that do not exist, and incomplete items. */
export function linkProblems(plan: Plan): Problem[] {
  const problems: Problem[] = [];
  const uniqueIds = (items: readonly { id: string }[], ...path: Path): Set<string> => {
    const seen = new Set<string>();
    items.forEach(({ id }, n) => {
      if (seen.has(id)) problems.push({ path: [...path, n, 'id'], cause: msg('problem.duplicate', { id }) });
      seen.add(id);
    });
    return seen;
  };

  const known = new Map<string, Set<string>>(
    STATION_LISTS.map((list) => [list, uniqueIds(listOf(plan, list), 'station', list)]),
  );
  known.set('trains', uniqueIds(plan.trains, 'trains'));
  uniqueIds(plan.operations, 'operations');
  uniqueIds(plan.notes ?? [], 'notes');
  for (const { target, id, path } of referencesOf(plan)) {
    if (!known.get(target)?.has(id)) problems.push({ path, cause: msg('problem.unknown', { id, target }) });
  }

  const { nodes = [], tracks = [], features = [] } = plan.station.layout ?? {};
  const nodeIds = uniqueIds(nodes, 'station', 'layout', 'nodes');
  uniqueIds(tracks, 'station', 'layout', 'tracks');
  uniqueIds(features, 'station', 'layout', 'features');
  tracks.forEach((track, n) => {
    for (const end of ['from', 'to'] as const) {
      const path = ['station', 'layout', 'tracks', n, end];
      if (!nodeIds.has(track[end])) problems.push({ path, cause: msg('problem.unknownNode', { id: track[end] }) });
    }
  });

  plan.trains.forEach((train, n) => {
    if (!train.arrival && !train.departure) problems.push({ path: ['trains', n], cause: msg('problem.noMovement') });
  });
  plan.operations.forEach((operation, n) => {
    const hasOwnRow = operation.locomotive ?? operation.crew ?? operation.via?.[0] ?? operation.hostile?.[0];
    const needed = isRun(operation.kind) ? (['from', 'to'] as const) : hasOwnRow ? [] : (['line'] as const);
    for (const key of needed) {
      if (operation[key] === undefined) problems.push({ path: ['operations', n, key], cause: msg('problem.missing') });
    }
  });
  return problems;
}
