import { analyse, findingJson } from '../../shared/analysis.ts';
import { RouteWords } from '../../shared/describe/routes.ts';
import { withLayout } from '../../shared/edits/layout/index.ts';
import { countErrors } from '../../shared/findings/finding.ts';
import { busiestOf } from '../../shared/layout/busiest.ts';
import { conflictsOfRoute } from '../../shared/layout/conflicts.ts';
import { generateLayout, isDoubleLine } from '../../shared/layout/generate/index.ts';
import { routeJson } from '../../shared/layout/json.ts';
import type { Network } from '../../shared/layout/network.ts';
import type { Route } from '../../shared/layout/route.ts';
import { translate } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { fold } from '../../shared/text.ts';
import { writeOutput } from '../files.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

function describe(network: Network, words: RouteWords, route: Route): string[] {
  const indented = (lines: string[]): string[] => lines.map((line) => `    ${line}`);
  const reasons = Map.groupBy(conflictsOfRoute(network, route), ([, { isForbidden }]) =>
    isForbidden ? 'conflicts' : 'terms',
  );
  return [
    words.title(route),
    `  ${words.summary(route)}`,
    ...words.sections(route).flatMap(({ key, lines }) => [`  ${words.t(`route.section.${key}`)}:`, ...indented(lines)]),
    ...[...reasons].flatMap(([key, all]) => [
      `  ${words.t(`route.section.${key}`)}:`,
      ...indented(
        [...Map.groupBy(all, ([, conflict]) => words.reason(conflict))].map(
          ([reason, own]) => `${own.map(([other]) => words.title(other)).join('; ')}: ${reason}`,
        ),
      ),
    ]),
    '',
  ];
}

async function withGenerated(terminal: Terminal, plan: Plan, file: string): Promise<Plan> {
  const doubles = plan.station.directions.filter(isDoubleLine).map(({ id }) => id);
  const result = withLayout(plan, generateLayout(plan.station, doubles));
  await writeOutput(file, writePlan(result));
  terminal.tell(terminal.t('cli.exported', { file }), terminal.t('layout.generate.hint'));
  return result;
}

export async function routes(
  terminal: Terminal,
  file: string,
  { json, generate, only = [] }: { json?: boolean; generate?: string; only?: string[] },
): Promise<number> {
  const { language } = terminal;
  const read = await planFrom(terminal, file);
  const { timeline, findings } = analyse(generate === undefined ? read : await withGenerated(terminal, read, generate));
  const { traffic } = timeline;
  const network = traffic?.ways.network;
  const words = network && new RouteWords(language, network);
  const isWanted = ({ kind, spec }: Route): boolean => {
    const places = spec.places.flatMap((it) => [it.id, words?.place(it) ?? it.id]);
    const names = [kind, translate('ro', `route.${kind}`), ...places].map(fold);
    return only.every((word) => names.includes(fold(word)));
  };
  const wanted = network?.routes.filter(isWanted) ?? [];
  const each = <T>(say: (network: Network, words: RouteWords, route: Route) => T): T[] =>
    network && words ? wanted.map((route) => say(network, words, route)) : [];
  if (!network) terminal.tell(terminal.t('cli.routes.none'));
  else if (wanted.length === 0 && only.length > 0)
    terminal.tell(terminal.t('cli.routes.noMatch', { words: only.join(', ') }));
  if (json) {
    const busiest = traffic
      ? busiestOf(traffic).map(({ name, minutes, hasRow }) => ({ id: name, minutes: Math.round(minutes), hasRow }))
      : [];
    const report = { note: terminal.t('layout.aid'), routes: each(routeJson), busiest };
    // Not indented, since a large yard has a hundred thousand conflicts.
    terminal.print(JSON.stringify({ ...report, findings: findings.map((it) => findingJson(it, language)) }));
  } else if (network) {
    terminal.print(network.station.name, terminal.t('layout.aid'), '');
    for (const lines of each(describe)) terminal.print(...lines);
    terminal.print(...terminal.describe(findings));
  }
  return countErrors(findings) > 0 ? EXIT.findings : EXIT.fine;
}
