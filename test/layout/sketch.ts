// Layouts drawn in text, with end X at the left.
//
//   -  /  \   track, 10 m unless stated    (50) its metres, or (a) a named value     {3} its rise towards Y, per mille
//   [2]       a station line, 700 m        ?    uncontrolled                         +   a bend
//   1  5:7    a switch, a double slip      X1>  <Y1  signals; M begins a shunting signal's name
//   |  #      a buffer stop, a catch       @W   an open line; @Wi and @Wo are a double one's tracks in and out
//   !S1       a derailer                   =B   a level crossing
import { analyse } from '../../shared/analysis.ts';
import { RouteWords } from '../../shared/describe/routes.ts';
import { routeJson } from '../../shared/layout/json.ts';
import { type Network, networkOf } from '../../shared/layout/network.ts';
import { translate } from '../../shared/messages/index.ts';
import { type Fields, plan, type PlanParts } from '../support/plans.ts';

export interface Options extends PlanParts {
  values?: Record<string, number>;
  /** More fields for the nodes of these names. */
  nodes?: Record<string, Fields>;
  declared?: Fields;
}

const TOKEN = /\(\w+\)|\[\w+\]|\{[-.\w]+\}|(@\w+|<\w+|\w+>|[!=]\w+|\d+(?::\d+)?|[|#+])/g;
/** By a line's first letter. Others take trains. */
const ROLES: Record<string, string> = { B: 'sorting', H: 'hump', T: 'makeup-lead', M: 'goods-shed' };

function fieldsOf(token: string): Fields {
  const name = token.replace(/[@<>!=]/g, '');
  if (/^\d+(:\d+)?$/.test(token)) return { name: name.replace(':', '/') };
  if (/[<>]/.test(token))
    return { name, kind: name[0] === 'M' ? 'shunting-signal' : 'signal', towards: token[0] === '<' ? 'X' : 'Y' };
  if (token[0] === '@') return { kind: 'open-line', direction: name[0], running: { i: 'in', o: 'out' }[name[1] ?? ''] };
  const kind = { '|': 'buffer', '#': 'catch', '!': 'derailer', '=': 'level-crossing' }[token[0] ?? ''];
  return token.length > 1 ? { kind, name } : { kind };
}

export function sketched(
  picture: string,
  { values = {}, nodes: more = {}, declared, ...parts }: Options = {},
): PlanParts {
  const rows = picture.split('\n');
  const places = rows.flatMap((row, y) =>
    [...row.matchAll(TOKEN)].flatMap(({ 1: token, index }) =>
      token ? { token, y, from: index, to: index + token.length, id: `n${y}-${index}` } : [],
    ),
  );
  const at = (y: number, x: number) => {
    const place = places.find((it) => it.y === y && it.from <= x && x < it.to);
    if (!place) throw new Error(`A diagonal ends at nothing, in row ${y} and column ${x}.`);
    return place.id;
  };
  const numberIn = (text: string, pattern: RegExp) => {
    const found = pattern.exec(text)?.[1];
    return found === undefined ? undefined : (values[found] ?? (Number(found) || 0));
  };
  const level = places.flatMap((place, n) => {
    const next = places[n + 1];
    const text = next?.y === place.y ? (rows[place.y]?.slice(place.to, next.from) ?? ' ') : ' ';
    if (text.includes(' ')) return [];
    const line = /\[(\w+)\]/.exec(text)?.[1];
    const [length = line ? 700 : 10, gradient] = [numberIn(text, /\((\w+)\)/), numberIn(text, /\{(.+)\}/)];
    return { from: place.id, to: next?.id, line, length, gradient, uncontrolled: text.includes('?') || undefined };
  });
  const slanted = rows.flatMap((row, y) =>
    [...row.matchAll(/[\\/]/g)].flatMap(({ 0: stroke, index: x }) => {
      const way = stroke === '/' ? -1 : 1;
      if (rows[y - 1]?.[x - way] === stroke) return [];
      let length = 1;
      while (rows[y + length]?.[x + way * length] === stroke) length++;
      return { from: at(y - 1, x - way), to: at(y + length, x + way * length), length: 10 };
    }),
  );
  const nodes = places.map(({ token, id, y, from, to }) => {
    const fields = fieldsOf(token);
    return { id, x: from + to, y: 2 * y, ...fields, ...more[String(fields.name)] };
  });
  const tracks = [...level, ...slanted].map((track, n) => ({ id: `t${n}`, ...track }));
  const lines = [...new Set(level.flatMap(({ line }) => line ?? []))].map((id) => ({
    id,
    compartment: ROLES[id[0] ?? ''] ?? 'reception-departure',
    ...parts.lines?.[id],
  }));
  const gates = places.filter(({ token }) => token[0] === '@');
  const ends = new Map(gates.map(({ token, id }) => [token[1], tracks.some(({ from }) => from === id) ? 'X' : 'Y']));
  const station = {
    directions: [...ends].map(([id, end]) => ({ id, name: id, end })),
    compartments: [...new Set(lines.map(({ compartment }) => compartment))].map((id) => ({ id, name: id, role: id })),
    lines,
    switches: [],
    layout: { nodes, tracks, ...declared },
    ...parts.station,
  };
  return { ...parts, station };
}

export const networkIn = (picture: string, options?: Options) =>
  networkOf(plan(sketched(picture, options)).station) as Network;

type End = Record<'from' | 'outcome' | 'id' | 'position', string | undefined>;
type Other = { route: string; reason: string; article: string | null; at: string[]; unmet?: string[] };
type Listed = Fields &
  Record<'flank' | 'unprotected', End[]> &
  Record<'conflicts' | 'onTerms', Other[]> & {
    switches: { id: string; position: string }[];
    lamps: { id: string; proved: boolean; paragraph: string }[];
  };

/** The route as `pgl routes --json` gives it. */
export function routeIn(picture: string, id: string, options?: Options): Listed {
  const network = networkIn(picture, options);
  const route = network.routes.find((it) => it.id === id);
  if (!route) throw new Error(`No ${id} among ${network.routes.map((it) => it.id).join(', ')}.`);
  return JSON.parse(JSON.stringify(routeJson(network, new RouteWords('en', network), route)));
}

export const positionsOf = ({ switches }: Pick<Listed, 'switches'>) =>
  switches.map(({ id, position }) => id + (position === 'plus' ? '+' : '-')).join(' ');

export function remarksOn(picture: string, code: string, options?: Options): string[] {
  const { findings } = analyse(plan(sketched(picture, options)));
  return findings.filter((it) => it.code === code).map(({ text }) => translate('en', text));
}

/** A crossing station with a catch siding beyond each of its two lines. */
export const CATCHES = String.raw`
            #--3--<Y1--[1]--X1>--+
              /                   \
@W--X>-(300)-1                     2-(300)-<Y--@E
              \                   /
               +--<Y2--[2]--X2>--4--#`;
