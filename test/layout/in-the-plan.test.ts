// What the plan takes from its layout. An entry lasts 5 minutes, and an exit 3.
import { describe, expect, test } from 'vitest';
import { analyse, findingJson } from '../../shared/analysis.ts';
import { numberOf } from '../../shared/capacity/formulas.ts';
import { draft } from '../../shared/drafting/index.ts';
import { findMend, type Mend } from '../../shared/edits/mends.ts';
import { shiftItems } from '../../shared/edits/shift.ts';
import type { Finding } from '../../shared/findings/finding.ts';
import { uncheckedIn } from '../../shared/findings/unchecked.ts';
import { busiestOf } from '../../shared/layout/busiest.ts';
import { translate } from '../../shared/messages/index.ts';
import { type ItemKey, operationKey } from '../../shared/plan/item.ts';
import type { Operation } from '../../shared/plan/schema.ts';
import { buildSheet } from '../../shared/sheet/index.ts';
import { formatClock } from '../../shared/time/clock.ts';
import type { Traffic } from '../../shared/timeline/holds.ts';
import { momentOf } from '../../shared/timeline/moment.ts';
import { usesByHand, usesFromLayout } from '../../shared/timeline/switch-uses.ts';
import { element } from '../capacity/support.ts';
import { findingsOf } from '../support/findings.ts';
import {
  arrives,
  type Fields,
  leaves,
  operation,
  passenger,
  plan,
  shunt,
  stopping,
  transit,
} from '../support/plans.ts';
import { type Options, remarksOn, sketched } from './sketch.ts';

const YARD = String.raw`
@W--X>-(300)-1-(100)<YI--[I]--XI>-(100)--2-(300)-<Y--@E
              \                         /
|--[T]---------3--5--<Y2--[2]--X2>-(50)+
                   \
                    +--[B1]--|`;

function parts(options: Options, lead = 'T') {
  const switches = ['1', '3/5', '2'].map((id) => ({ id }));
  return sketched(YARD.replace('T', lead), { ...options, station: { switches, ...options.station } });
}

const analysed = (options: Options) => analyse(plan(parts(options)));
const codesOf = (options: Options) => findingsOf(parts(options)).map(({ code }) => code);
const lightRun = (at: string, minutes: number, from: string, to: string) =>
  operation('light-run', at, minutes, { from, to, locomotive: 'M1' });

function signsOn(row: string, options: Options): string[] {
  const { timeline } = analysed(options);
  const uses = [...(usesByHand(timeline, new Set([row])).get(row) ?? []), ...usesFromLayout(timeline.traffic, row)];
  return uses.map((it) => `${formatClock(it.start)} ${it.length / 60} ${it.isHostile ? 'hollow' : 'solid'}`).sort();
}

describe('the signs on the switch rows', () => {
  const trains = [stopping('101', '10:00', '10:20', '2')];

  test('are solid where a train passes, and hollow where its entry may run on', () => {
    expect(signsOn('1', { trains })).toEqual(['09:55 5 solid']);
    expect(signsOn('3/5', { trains })).toEqual(['09:55 5 solid']);
    expect(signsOn('2', { trains })).toEqual(['09:55 5 hollow', '10:20 3 solid']);
  });

  test('are not hollow there under art. 196, but are for a technical overlap', () => {
    const declared = { trainControl: true };
    expect(signsOn('2', { trains, declared })).toEqual(['10:20 3 solid']);
    const nodes = { 1: { speed: 80 }, 3: { speed: 80 } };
    expect(signsOn('2', { trains, declared, nodes })).toEqual(['09:55 5 hollow', '10:20 3 solid']);
  });

  test('are painted solid over hollow, where two movements meet', () => {
    const both = [...trains, passenger('102', arrives('10:00', 'I', { from: 'E' }))];
    const { layout } = buildSheet(analysed({ trains: both }));
    const ownersOn = (row: string) =>
      layout.byKey.get(`switch:${row}`)?.drawing.shapes.flatMap(({ owner }) => owner?.item ?? []);
    expect(ownersOn('1')).toEqual(['train:102', 'train:101']);
    expect(ownersOn('2')?.at(-1)).toBe('train:102');
  });

  test('follow a shunt', () => {
    const operations = [lightRun('08:00', 4, 'T', 'B1')];
    expect(['1', '3/5'].map((row) => signsOn(row, { operations }))).toEqual([[], ['08:00 4 solid']]);
  });

  test('give way to lists by hand', () => {
    const listing = (lists: Fields) => ({ trains: [passenger('101', arrives('10:00', '2', lists))] });
    const rows = (lists: Fields) => ['1', '3/5', '2'].map((row) => signsOn(row, listing(lists)).join());
    expect(rows({ via: ['3/5'] })).toEqual(['', '09:55 5 solid', '']);
    expect(rows({ hostile: [] })).toEqual(['09:55 5 solid', '09:55 5 solid', '']);
  });

  test('the busiest switches are proposed, those with the same movements as one', () => {
    const day = [stopping('101', '10:00', '10:20', '2'), stopping('103', '11:00', '11:20', 'I')];
    const operations = [lightRun('08:00', 4, 'T', 'B1'), lightRun('09:00', 4, 'B1', 'T')];
    const { traffic } = analysed({ trains: day, operations, station: { switches: [{ id: '1' }] } }).timeline;
    expect(busiestOf(traffic as Traffic).map(({ name, minutes, hasRow }) => [name, minutes, hasRow])).toEqual([
      // Passed by one entry and two runs, and locked for the flank of the other entry.
      ['3/5', 5 + 4 + 4 + 5, false],
      ['2', 2 * (5 + 3), false],
      ['1', 2 * 5, true],
    ]);
  });
});

describe('findings', () => {
  const crossing = (at: string) => [
    stopping('101', '10:00', '10:20', '2'),
    passenger('102', arrives(at, 'I', { from: 'E' }), leaves('10:30', 'I', { to: 'W' })),
  ];

  test('a forbidden pair of receptions is an error that cites its article', () => {
    const found = analysed({ trains: crossing('10:04') }).findings.map((it) => findingJson(it, 'en'));
    expect(found).toMatchObject([
      { code: 'route-conflict', severity: 'error', article: '194(1)a', source: 'regulation-002', at: '09:59' },
    ]);
    expect(codesOf({ trains: crossing('10:05') })).toEqual([]);
    expect(codesOf({ trains: crossing('10:04'), declared: { trainControl: true } })).toEqual([]);
  });

  test('also across midnight', () => {
    const trains = [stopping('101', '00:02', '00:20', '2')];
    expect(codesOf({ trains, operations: [lightRun('23:50', 8, 'T', 'B1'), lightRun('01:00', 4, 'B1', 'T')] })).toEqual(
      ['route-conflict'],
    );
  });

  test('from the minute at which both are under way, though one lasts most of the day', () => {
    const operations = [{ ...lightRun('14:00', 21 * 60, 'T', 'B1'), locomotive: undefined }];
    const { findings } = analysed({ trains: [passenger('101', arrives('10:00', '2'))], operations });
    expect(findings.map((it) => findingJson(it, 'en'))).toMatchObject([{ code: 'route-conflict', at: '09:55' }]);
  });

  test('two runs over one switch are a warning', () => {
    const operations = [shunt('08:00', 5, 'T', 'B1', 1), shunt('08:02', 5, '2', 'T', 1)].map((it) => ({
      ...it,
      moves: [],
    }));
    expect(findingsOf(parts({ operations }))).toMatchObject([{ code: 'shunting-crossed', severity: 'warning' }]);
  });

  test('a line that no route leads to is an error', () => {
    const trains = [passenger('101', arrives('10:00', 'B1'))];
    expect(codesOf({ trains })).toContain('no-route');
  });

  test('trains on a line that the layout lacks are named as not checked', () => {
    const { station } = parts({});
    const lines = [...(station?.lines as Fields[]), { id: '3', compartment: 'reception-departure' }];
    const notes = (line: string) => {
      const { timeline } = analysed({ station: { lines }, trains: [stopping('101', '10:00', '10:20', line)] });
      return uncheckedIn(timeline).map((note) => translate('en', note));
    };
    expect(notes('3')).toEqual([
      expect.stringContaining('1 train uses a line or a direction that the layout lacks (101)'),
    ]);
    expect(notes('2')).toEqual([]);
  });

  test('trains from Bucharest have odd numbers (art. 158)', () => {
    const codes = (number: string) => codesOf({ trains: [stopping(number, '10:00', '10:20', 'I')] });
    expect(['IR 1621', 'IR 1622', '1622-1'].map(codes)).toEqual([[], ['train-parity'], ['train-parity']]);
    const reversing = passenger('1622', arrives('10:00', 'I'), leaves('10:20', 'I', { to: 'W' }));
    expect(codesOf({ trains: [reversing] })).toEqual([]);
  });

  test('nothing is left on a catch siding, but a train’s own engine may wait there (art. 191)', () => {
    const picture = String.raw`
@W--X>--[I]--XI>--2--@E
                   \
                    +--[T]--#`;
    const warnings = (...operations: Fields[]) =>
      findingsOf(sketched(picture, { operations })).filter(({ code }) => code === 'catch-siding').length;
    expect(warnings(shunt('08:00', 5, 'I', 'T', 2))).toBe(1);
    expect(warnings(lightRun('08:00', 5, 'I', 'T'))).toBe(1);
    expect(warnings({ ...lightRun('08:00', 5, 'I', 'T'), locomotive: undefined })).toBe(0);
  });
});

describe('a line on a run’s way', () => {
  // From T1 to T2 the way is through line 2. From B1 to line 2 it reverses on T1.
  const picture = String.raw`
@W--X>-(300)-1-(100)<YI--[I]--XI>-(100)--2-(300)-<Y--@E
              \                         /
|--[T1]--7-----3--<Y2--[2]--X2>-(50)---6--[T2]--|
          \
           +--[B1]--|`;
  const warnings = (operations: Fields[], trains: Fields[] = []) =>
    remarksOn(picture, 'line-in-the-way', { operations, trains });
  const standing = (line: string) => [stopping('101', '10:00', '11:00', line)];

  test('cannot be run through while a train stands on it', () => {
    expect(warnings([lightRun('10:30', 5, 'T1', 'T2')], standing('2'))).toEqual([
      expect.stringMatching(/light run at 10:30 runs through line 2, where train 101 then stands/),
    ]);
    expect(warnings([lightRun('11:10', 5, 'T1', 'T2')], standing('2'))).toEqual([]);
    expect(warnings([lightRun('10:30', 5, 'T1', 'T2')], standing('I'))).toEqual([]);
    expect(warnings([lightRun('10:30', 5, 'T1', '2')], standing('2'))).toEqual([]);
  });

  test('cannot even be reversed on while it is closed', () => {
    const closure = operation('closure', '23:00', 120, { line: 'T1' });
    expect(warnings([closure, lightRun('00:30', 5, 'B1', '2')])).toEqual([
      expect.stringMatching(/needs line T1, which is then closed/),
    ]);
    expect(warnings([closure, lightRun('01:00', 5, 'B1', '2')])).toEqual([]);
  });

  test('has a mend that sends the train elsewhere, or the run after the closure', () => {
    const mendFor = (operations: Fields[], trains: Fields[] = []) => {
      const analysis = analyse(plan(sketched(picture, { operations, trains })));
      const found = analysis.findings.find(({ code }) => code === 'line-in-the-way') as Finding;
      return translate('en', (findMend(analysis, found) as Mend).label);
    };
    const runs = [lightRun('10:30', 5, 'T1', 'T2'), lightRun('15:00', 5, 'T2', 'T1')];
    expect(mendFor(runs, standing('2'))).toBe('Move train 101 to line I');
    expect(mendFor([...runs, operation('closure', '10:00', 60, { line: '2' })])).toBe(
      'Move the light run at 10:30 to 11:00',
    );
  });

  test('is not looked at where the switches are listed by hand', () => {
    expect(warnings([{ ...lightRun('10:30', 5, 'T1', 'T2'), via: [] }], standing('2'))).toEqual([]);
  });

  test('is followed from edit to edit, of the run or of the train', () => {
    const day = plan(sketched(picture, { trains: standing('2'), operations: [lightRun('10:30', 5, 'T1', 'T2')] }));
    // With more in the plan, an edit of one item is carried over and not worked afresh.
    const others = ['03', '04', '05', '06'].map((hour) => stopping(`1${hour}1`, `${hour}:00`, `${hour}:10`, 'I'));
    const first = { ...day, trains: [...day.trains, ...plan(sketched(picture, { trains: others })).trains] };
    const countsAfter = (key: ItemKey) => {
      const moved = shiftItems(first, [key], 2 * 3600);
      const away = analyse(moved, analyse(first));
      return [away, analyse(first, away)].map(
        (it) => it.findings.filter(({ code }) => code === 'line-in-the-way').length,
      );
    };
    expect(countsAfter('train:101')).toEqual([0, 1]);
    expect(countsAfter(operationKey(day.operations[0] as Operation))).toEqual([0, 1]);
  });

  test('is waited for by the drafter’s light runs', () => {
    const work = (at: string, line: string) => operation('service', at, 10, { line, locomotive: 'M1' });
    // Left alone, the locomotive would quit the lead at 10:10, as its work ends.
    const day = plan(
      sketched(picture, { trains: standing('2'), operations: [work('10:00', 'T1'), work('12:00', 'T2')] }),
    );
    const result = analyse(draft(day, { steps: 50 }).plan);
    expect(result.plan.operations.filter(({ kind }) => kind === 'light-run').length).toBeGreaterThan(1);
    expect(result.findings.map(({ code }) => code)).not.toContain('line-in-the-way');
  });
});

describe('hostile time', () => {
  const runs = [lightRun('10:00', 10, 'T', 'B1'), lightRun('15:00', 10, 'B1', 'T')];
  const sorting = (kind: string, line: string, minutes = 30) => {
    const [from, to] = kind === 'makeup' ? ['B1', line] : [line, 'B1'];
    return operation(kind, '12:00', minutes, {
      line,
      locomotive: 'M2',
      moves: [{ from, to, kind: 'processed', count: 9 }],
    });
  };
  const entering = (at: string, line = '2') => [transit('101', at, '20:00', 30, line)];

  test('formula 56 counts a locomotive’s wait for a train route, and not for a parallel one', () => {
    const need = (line: string) => analysed({ trains: entering('10:00', line), operations: runs }).locomotives;
    expect(need('2')).toMatchObject({ hostileMinutes: 5, workMinutes: 25, required: 25 / 1440 });
    expect(need('I')).toMatchObject({ hostileMinutes: 0, workMinutes: 20 });
  });

  test('and an interruption of sorting, unless the work is drawn that much longer than its norm', () => {
    const day = (minutes: number) => ({
      trains: entering('12:15'),
      operations: [sorting('makeup', 'T', minutes)],
      station: { norms: { entry: 5, exit: 3, makeup: 30 } },
    });
    expect([30, 33, 35].map((minutes) => analysed(day(minutes)).locomotives.hostileMinutes)).toEqual([5, 2, 0]);
    expect(codesOf(day(33))).toContain('work-interrupted');
    expect(codesOf(day(35))).not.toContain('work-interrupted');
  });

  const valueOf = (formula: number, options: Options, kind: string, id: string, lead?: string) =>
    element(parts(options, lead), kind, id)
      .blocks.flatMap(({ steps }) => steps)
      .find((step) => numberOf(step.formula) === formula)?.result.value;

  test('formula 14 counts the hollow sign with the solid one', () => {
    expect(valueOf(14, { trains: entering('10:00') }, 'switches', '2')).toBe(5 + 3);
  });

  test.each([
    [30, 'leads', 'T', 'makeup'],
    [39, 'humps', 'H', 'breakup'],
  ])('formula %i counts the entries that cross the way to the sorting lines', (formula, kind, lead, work) => {
    const time = (line: string) =>
      valueOf(formula, { trains: entering('10:00', line), operations: [sorting(work, lead)] }, kind, lead, lead);
    expect([time('I'), time('2')]).toEqual([30, 35]);
  });
});

test('the station at a minute has its movements and what stands on its lines', () => {
  const { timeline } = analysed({ trains: [transit('101', '10:00', '10:20', 30, '2')] });
  const at = (minute: number) => momentOf(timeline, 36_000 + 60 * minute);
  expect(
    [-6, -5, -1, 0, 20, 23].map((minute) =>
      at(minute)
        .holds.map(({ way }) => way.routes[0]?.id)
        .join(),
    ),
  ).toEqual(['', 'entry:W:2', 'entry:W:2', '', 'exit:2:E', '']);
  expect(at(10).lines.get('2')).toMatchObject({ trains: [{ number: '101' }], wagons: 30 });
  expect(at(30).lines.size).toBe(0);
});
