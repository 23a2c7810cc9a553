import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sketched } from '../layout/sketch.ts';
import { pgl } from '../support/cli.ts';
import { arrives, passenger, type PlanParts, planText } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

function fileWith(parts?: PlanParts): string {
  const file = join(tempFolder(), 'plan.pgl');
  writeFileSync(file, planText(parts));
  return file;
}

const STATION = String.raw`
@W--X>--(300)--1--<YI--[I]--XI>--2--(300)--<Y--@E
                \               /
                 +-<Y2-[2]-X2>-+`;

test('routes are listed with their reasons, as a planning aid', () => {
  const { status, stdout } = pgl(['routes', fileWith(sketched(STATION)), '--lang', 'en']);
  expect(status).toBe(0);
  expect(stdout).toContain('A planning aid, not an interlocking design.');
  expect(stdout).toMatch(/The overlap of the entry to line I is fouled at switch 2\..*194\(1\)a/);
});

test('--only keeps the routes of a kind, a line or a direction', () => {
  const { routes } = JSON.parse(pgl(['routes', fileWith(sketched(STATION)), '--only', 'entry', '2', '--json']).stdout);
  expect(routes.map(({ id }: { id: string }) => id)).toEqual(['entry:W:2', 'entry:E:2']);
});

test('--only takes the Romanian words too, and says when nothing matches', () => {
  const only = (...words: string[]) => pgl(['routes', fileWith(sketched(STATION)), '--json', '--only', ...words]);
  const ids = JSON.parse(only('iesire', '2').stdout).routes.map(({ id }: { id: string }) => id);
  expect(ids.sort()).toEqual(['exit:2:E', 'exit:2:W']);
  expect(only('zzz').stderr).toContain('Niciun parcurs nu se potrivește cu: zzz.');
});

test('forbidden movements end it with the status of findings', () => {
  const trains = [passenger('1', arrives('10:00', 'I')), passenger('2', arrives('10:01', '2', { from: 'E' }))];
  const { status, stdout } = pgl(['routes', fileWith(sketched(STATION, { trains })), '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toContainEqual(
    expect.objectContaining({ code: 'route-conflict', article: '194(1)a' }),
  );
});

test('a plan with no layout is told how to get one, and --generate writes it', () => {
  const [bare, made] = [fileWith(), join(tempFolder(), 'made.pgl')];
  const before = pgl(['routes', bare, '--json']);
  expect([before.status, JSON.parse(before.stdout).routes]).toEqual([0, []]);
  expect(before.stderr).toContain('--generate');
  expect(pgl(['routes', bare, '--generate', made]).status).toBe(0);
  const { routes, findings } = JSON.parse(pgl(['routes', made, '--json']).stdout);
  // Two directions and three lines.
  expect(routes.filter(({ kind }: { kind: string }) => kind === 'entry')).toHaveLength(6);
  expect(findings).toEqual([]);
});
