// The parts of a track layout in words: their names in the editor, and what a comparison compares.
import { type PartKey, partKey } from '../layout/parts.ts';
import { formatNumber, type Language, type MessageKey, translate } from '../messages/index.ts';
import { DECLARATIONS, type LayoutNode } from '../plan/layout-data.ts';
import type { Station } from '../plan/schema.ts';
import type { Facts } from './facts.ts';

export interface DescribedPart {
  /** Empty for the layout as a whole. */
  id: PartKey | '';
  name: string;
  facts: Facts;
}

const FIELDS = [
  ...(['name', 'x', 'y', 'width', 'length', 'gradient', 'line', 'uncontrolled', 'direction', 'running'] as const),
  ...(['towards', 'overlap', 'protects', 'speed', 'swapped', 'preferred', 'covering', 'postProtection'] as const),
  ...(['plusDepth', 'minusDepth'] as const),
];

export function describedParts(language: Language, { layout }: Station): DescribedPart[] {
  if (!layout) return [];
  const t = (key: MessageKey): string => translate(language, key);
  const factsOf = (part: Partial<Record<(typeof FIELDS)[number], string | number | boolean | undefined>>): Facts =>
    new Map(
      FIELDS.flatMap((field): [string, string][] => {
        const value = part[field];
        if (value === undefined || value === false) return [];
        const word =
          field === 'running' ? t(`layout.running.${value as 'in'}`) : value === true ? t('word.yes') : value;
        return [[t(`layout.field.${field}`), typeof word === 'number' ? formatNumber(language, word) : word]];
      }),
    );
  const degrees = Map.groupBy(
    layout.tracks.flatMap(({ from, to }) => [from, to]),
    (id) => id,
  );
  const kindOf = ({ id, kind }: LayoutNode): string =>
    t(`part.${kind ?? (['joint', 'joint', 'joint', 'switch'] as const)[degrees.get(id)?.length ?? 0] ?? 'slip'}`);
  const labels = new Map(
    layout.nodes.map(({ id, name, direction, x, y }) => [id, name ?? direction ?? `(${x}; ${y})`]),
  );
  const declared = DECLARATIONS.filter((key) => layout[key]).map((key) => [t(`layout.${key}`), t('word.yes')] as const);
  return [
    { id: '', name: t('list.layout'), facts: new Map(declared) },
    ...layout.nodes.map((node) => ({
      id: partKey('node', node),
      name: `${kindOf(node)} ${labels.get(node.id)}`,
      facts: factsOf(node),
    })),
    ...layout.tracks.map((track) => {
      const ends = `${labels.get(track.from)} – ${labels.get(track.to)}`;
      const facts = factsOf(track).set(t('layout.field.ends'), [track.from, track.to].join(' – '));
      const name = track.line === undefined ? `${t('part.stretch')} ${ends}` : `${t('part.track')} ${track.line}`;
      return { id: partKey('track', track), name, facts };
    }),
    ...layout.features.map((it) => ({
      id: partKey('feature', it),
      name: `${t(`part.${it.kind}`)} ${it.name ?? `(${it.x}; ${it.y})`}`,
      facts: factsOf(it),
    })),
  ];
}
