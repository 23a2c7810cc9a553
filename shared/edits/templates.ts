// The stations that a new plan starts from. Their norms are only a start: each station has its own approved ones.
import { translate } from '../messages/index.ts';
import type { Plan, Station } from '../plan/schema.ts';
import { FORMAT_VERSION, type Role } from '../plan/vocabulary.ts';
import { expandNames } from './ranges.ts';

export const TEMPLATES = ['intermediate', 'technical', 'hump-yard', 'empty'] as const;
export type Template = (typeof TEMPLATES)[number];

interface Outline {
  compartments: [id: string, role: Role, lines: string][];
  locomotives: string;
  crews: string;
  norms: Station['norms'];
}

const TRAIN_NORMS = { entry: 5, exit: 3, wagonLength: 15 };
const LOCAL_NORMS = { ...TRAIN_NORMS, lightRun: 5, placing: 15, cargo: 180 };
const YARD_NORMS = {
  ...LOCAL_NORMS,
  arrivalInspection: 25,
  breakup: 20,
  makeup: 25,
  transfer: 10,
  departureInspection: 35,
  servicing: 90,
};

const OUTLINES: Record<Template, Outline> = {
  intermediate: {
    compartments: [
      ['PE', 'reception-departure', '1, II, 3, 4'],
      ['M', 'goods-shed', 'M'],
    ],
    locomotives: '',
    crews: '',
    norms: LOCAL_NORMS,
  },
  technical: {
    compartments: [
      ['PE', 'reception-departure', '1, II, 3-5'],
      ['T', 'breakup-lead', 'T'],
      ['B', 'sorting', 'B1-B4'],
      ['M', 'goods-shed', 'M'],
      ['D', 'servicing', 'D'],
    ],
    locomotives: 'M1',
    crews: 'R1',
    norms: { ...YARD_NORMS, breakup: 30 },
  },
  'hump-yard': {
    compartments: [
      ['A', 'reception', 'A1-A5'],
      ['TR', 'reception-departure', '1, II, 3'],
      ['H', 'hump', 'H'],
      ['B', 'sorting', 'B1-B12'],
      ['T', 'makeup-lead', 'T1, T2'],
      ['C', 'departure', 'C1-C5'],
      ['M', 'goods-shed', 'M'],
      ['D', 'servicing', 'D'],
    ],
    locomotives: 'M1-M3',
    crews: 'R1-R3',
    norms: YARD_NORMS,
  },
  empty: { compartments: [], locomotives: '', crews: '', norms: TRAIN_NORMS },
};

export function newPlan(template: Template, name: string): Plan {
  const { compartments, locomotives, crews, norms } = OUTLINES[template];
  const entries = (names: string): { id: string }[] => expandNames(names).map((id) => ({ id }));
  const station: Station = {
    name,
    interlocking: 'relay',
    norms,
    directions: (['X', 'Y'] as const).map((end) => ({
      id: end,
      name: translate('ro', 'template.direction', { end }),
      end,
    })),
    compartments: compartments.map(([id, role]) => ({ id, name: translate('ro', `role.${role}`), role })),
    lines: compartments.flatMap(([compartment, , lines]) => expandNames(lines).map((id) => ({ id, compartment }))),
    locomotives: entries(locomotives),
    crews: entries(crews),
    switches: [],
  };
  return { format: 'pgl', version: FORMAT_VERSION, station, trains: [], operations: [] };
}
