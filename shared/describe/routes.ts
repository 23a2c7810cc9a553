// A route in words, as the Routes view and the command line show it.
import { type Conflict } from '../layout/conflicts.ts';
import { blockedAhead, unmetBy } from '../layout/continuation.ts';
import { type FlankEnd, isLock, isOpen } from '../layout/flank.ts';
import type { Setting, Spot } from '../layout/graph.ts';
import { LAMP_RULES, lampsOf, safetyOf } from '../layout/lamps.ts';
import { diagonalOf } from '../layout/lengths.ts';
import type { Network } from '../layout/network.ts';
import type { Clearance, TechnicalOverlap } from '../layout/overlap.ts';
import { clearanceAtEntry } from '../layout/remarks.ts';
import { meanFall, type Place, type Route } from '../layout/route.ts';
import {
  formatNumber,
  type Language,
  type Message,
  type MessageKey,
  type Params,
  translate,
} from '../messages/index.ts';
import { nameOfDirection } from '../plan/facts.ts';
import { reasonFor } from './conflicts.ts';

/** Regulation 002, art. 172(1), in km/h. */
const SHUNTING_SPEEDS = { pulled: 40, pushed: 25 };

export interface Section {
  key: 'switches' | 'flank' | 'unprotected' | 'lamps' | 'overlap';
  lines: string[];
}

export const signOf = ({ position }: Pick<Setting, 'position'>): string => (position === 'plus' ? '+' : '−');
const settingsText = (settings: readonly Setting[]): string =>
  settings.map((it) => signOf(it) + it.spot.name).join(', ');

export class RouteWords {
  readonly #language: Language;
  readonly #network: Network;

  constructor(language: Language, network: Network) {
    [this.#language, this.#network] = [language, network];
  }

  t(key: Message | MessageKey, params?: Params): string {
    return translate(this.#language, key, params);
  }

  #metres(value: number): string {
    return formatNumber(this.#language, Math.round(value));
  }

  place({ type, id }: Place): string {
    const direction = type === 'direction' && this.#network.station.directions.find((it) => it.id === id);
    return direction ? nameOfDirection(direction) : type === 'track' ? this.t('route.track', { name: id }) : id;
  }

  /** "Stejaru → 3". */
  name({ spec, kind, heading }: Route): string {
    const places = spec.places.map((place) => this.place(place)).join(' → ');
    return kind === 'shunting' ? `${places}, ${this.t('route.byEnd', { end: heading })}` : places;
  }

  title(route: Route): string {
    return `${this.t(`route.${route.kind}`)} ${this.name(route)}`;
  }

  summary(route: Route): string {
    const { kind, length, speed, startSignal, passedSignals, endSignal } = route;
    const minutesAt = (most: number): string =>
      formatNumber(this.#language, (0.06 * length) / Math.min(most, speed), 1);
    const pace =
      kind === 'shunting'
        ? this.t('route.shuntingTime', {
            pulled: minutesAt(SHUNTING_SPEEDS.pulled),
            pushed: minutesAt(SHUNTING_SPEEDS.pushed),
          })
        : this.t(speed < Infinity ? 'route.speed' : 'route.lineSpeed', { speed });
    const throat =
      kind === 'entry' || kind === 'exit'
        ? [this.t('route.diagonal', { metres: this.#metres(diagonalOf(route)) })]
        : [];
    const names = [startSignal, ...passedSignals, endSignal].flatMap((it) => it?.name || []).join(' → ');
    const facts = [this.t('route.length', { metres: this.#metres(length) }), ...throat, pace].join('; ');
    return names ? `${facts}. ${this.t('route.signals', { names })}.` : `${facts}.`;
  }

  #element({ outcome, spot, position, from }: FlankEnd): string {
    const params = {
      name: spot?.name ?? '',
      from: from.name,
      position: position ? this.t(`position.${position}`) : '',
    };
    if (outcome === 'limit' && !spot) return this.t('flank.section');
    if (outcome !== 'covering') return this.t(`flank.${outcome}`, params);
    return this.t('flank.covering', { element: this.t(position ? 'flank.switch' : 'flank.derailer', params) });
  }

  #flanks(ends: FlankEnd[]): string[] {
    return [...Map.groupBy(ends, ({ from }) => from)].map(([{ name }, own]) => {
      const signals = new Set(own.flatMap(({ outcome, spot }) => (outcome === 'signal' && spot ? spot.name : [])));
      const said = (end: FlankEnd): string =>
        end.outcome === 'signal' && signals.size > 1
          ? this.t('flank.signals', { names: [...signals].join(', ') })
          : this.#element(end);
      return this.t('flank.of', { from: name, text: [...new Set(own.map(said))].join('; ') });
    });
  }

  #dual({ name, node }: Spot): string {
    return this.t('flank.dual', { name, position: node.preferred ?? 'none' });
  }

  #clearance({ free, needed, limit }: Clearance): string {
    if (!limit) return this.t('overlap.endless');
    const at = this.t(limit.legs ? 'overlap.switch' : 'overlap.crossing', { name: limit.name }).trim();
    return this.t('overlap.clear', { free: this.#metres(free), needed, limit: at });
  }

  option({ number, length, switches, crossings }: TechnicalOverlap): string {
    const closed = crossings.map(({ name }) => this.t('overlap.closed', { name }).replace('  ', ' '));
    const parts = [this.t('route.length', { metres: this.#metres(length) }), settingsText(switches), ...closed];
    return this.t('overlap.option', { number, parts: parts.filter(Boolean).join('; ') });
  }

  #overlap(route: Route): string[] {
    const { overlap, startSignal, endSignal, steps } = route;
    const [entry, safety] = [clearanceAtEntry(route), safetyOf(this.#network, route)];
    const lines = [];
    if (entry)
      lines.push(this.t('overlap.entry', { name: startSignal?.name ?? '', clearance: this.#clearance(entry) }));
    if (safety)
      lines.push(this.t('overlap.safety', { name: endSignal?.name ?? '', clearance: this.#clearance(safety) }));
    if (!overlap) return lines;
    const { type, options, chosen, isToOpenLine } = overlap;
    lines.push(
      this.t(type === 'physical' ? 'overlap.physical' : 'overlap.technical', { clearance: this.#clearance(overlap) }),
    );
    const unmet = unmetBy(this.#network, route).map((it) => this.t(`condition.${it}`));
    const ahead = blockedAhead(this.#network, route).map(({ name }) => name);
    const blocked =
      ahead.length > 0 ? [this.t('overlap.ahead', { names: ahead.join(', '), unmet: unmet.join('; ') })] : [];
    if (type === 'physical') return [...lines, ...blocked];
    if (isToOpenLine) lines.push(this.t('overlap.toOpenLine', { fall: formatNumber(this.#language, meanFall(steps)) }));
    const marked = (text: string, isUsed: boolean): string => (isUsed ? this.t('overlap.inUse', { text }) : text);
    return [
      ...lines,
      ...options.map((it) => marked(this.option(it), it === chosen)),
      marked(this.t('overlap.zero'), !chosen),
      ...blocked,
    ];
  }

  /** Those that have something to say. */
  sections(route: Route): Section[] {
    const { ends, duals } = route.flank;
    const lamps = lampsOf(this.#network, route).map(({ signal, rule, isProved }) =>
      this.t('lamp.line', {
        name: signal.name,
        isProved: String(isProved),
        rule: this.t(`lamp.${rule}`),
        paragraph: LAMP_RULES[rule],
      }),
    );
    const sections: Section[] = [
      { key: 'switches', lines: route.switches.length > 0 ? [settingsText(route.switches)] : [] },
      { key: 'overlap', lines: this.#overlap(route) },
      {
        key: 'flank',
        lines: [...this.#flanks(ends.filter((end) => !isOpen(end))), ...duals.map((it) => this.#dual(it))],
      },
      { key: 'unprotected', lines: this.#flanks(ends.filter(isOpen)) },
      { key: 'lamps', lines: lamps },
    ];
    return sections.filter(({ lines }) => lines.length > 0);
  }

  /** What becomes of each route's flank while a switch is asked for both ways. */
  #afterDual({ routes, spots }: Conflict): string[] {
    const changes = routes.flatMap((route) => {
      const locks = route.flankWith(spots).ends.filter(isLock);
      if (spots.every((spot) => locks.some((end) => end.spot === spot))) return [];
      const others = locks.filter(({ spot }) => !route.locks.some((end) => end.spot === spot));
      const elements = [...new Set(others.map((end) => this.#element(end)))].join(', ');
      return this.t(elements ? 'flank.instead' : 'flank.lost', { route: this.name(route), elements });
    });
    return [...spots.map((spot) => this.#dual(spot)), ...changes];
  }

  reason(conflict: Conflict): string {
    const { article, reason } = conflict;
    const text = reason === 'dual' ? this.#afterDual(conflict).join(' ') : this.t(reasonFor(conflict));
    return article ? `${text} (${this.t('finding.regulation', { article })})` : text;
  }
}
