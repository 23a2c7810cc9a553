// Articles are those of Regulation 002.
import { describe, expect, test } from 'vitest';
import { CATCHES, type Options, routeIn } from './sketch.ts';

/** It must be the same from both sides. */
function verdict(picture: string, a: string, b: string, options?: Options): string {
  const [first, second] = [
    [a, b],
    [b, a],
  ].map(([own = '', other]) => {
    const { conflicts, onTerms } = routeIn(picture, own, options);
    const [ban, terms] = [conflicts, onTerms].map((all) => all.find(({ route }) => route === other));
    const { reason, article, unmet = [] } = ban ?? terms ?? {};
    return reason ? [ban ? 'forbidden' : 'allowed', reason, article ?? [], ...unmet].flat().join(' ') : 'compatible';
  });
  expect(second).toBe(first);
  return first as string;
}

const SINGLE = String.raw`
@W--{p}--X>--(300)--1--(100)--<YI--[I]--XI>--(a)--2--(300)--<Y--@E
                     \                           /
                      +-(b)-<Y2--[2]{g}--X2>-(b)+`;
const ROOMY = { a: 100, b: 40 };
const EQUIPPED = { values: ROOMY, declared: { trainControl: true } };

const DOUBLE = String.raw`
                    +--<Y3--[3]--|
                   /
@Wo------------3--5--(100)--<YII--[II]--<Y--@Ei
              /
@Wi--X>------1--------[I]--XI>--@Eo`;

test('routes over one switch or one track conflict', () => {
  expect(verdict(SINGLE, 'entry:W:I', 'exit:2:W')).toBe('forbidden switch 189(1)');
  expect(verdict(SINGLE, 'entry:W:I', 'entry:E:I')).toBe('forbidden track 194(1)a');
});

test('a switch that is locked for flank protection serves another route only as it lies', () => {
  const yard = String.raw`
   @W--1--[I]--|
        \
         +--<M1--3--[B1]--|
                /
       |--[T]--+`;
  expect(verdict(yard, 'entry:W:I', 'shunting:B1:T:X')).toBe('compatible');
  expect(verdict(yard, 'entry:W:I', 'shunting:B1:@3:X')).toBe('forbidden flank 201');
});

describe('receptions from opposite directions', () => {
  const crossing = (options?: Options) => verdict(SINGLE, 'entry:W:I', 'entry:E:2', options);

  test('a technical overlap that the other route fouls forbids them', () => {
    expect(crossing({ ...EQUIPPED, values: { a: 99, b: 40 } })).toBe('forbidden overlap 194(1)a');
  });

  test('on a single line they need catch sidings (194 a), or all the conditions of 196', () => {
    expect(verdict(CATCHES, 'entry:W:2', 'entry:E:1')).toBe('compatible');
    expect(verdict(CATCHES, 'entry:W:1', 'entry:E:2')).toMatch(/^forbidden \w+ 194\(1\)a/);
    expect(crossing(EQUIPPED)).toBe('allowed continuation 196');
  });

  test.each<[string, Options]>([
    ['centralised', { station: { interlocking: 'key-lock' } }],
    ['exitSignal', { nodes: { XI: { kind: 'shunting-signal' } } }],
    ['trainControl', { declared: {} }],
    ['approachFall', { values: { ...ROOMY, p: -6.1 } }],
    // Line 2 rises towards Y, and so falls for the train from E.
    ['routeFall', { values: { ...ROOMY, g: 4 } }],
    ['overlap', { values: { a: 99, b: 40 }, nodes: { XI: { overlap: 0 } } }],
  ])('196 does not apply without its condition on %s', (condition, options) => {
    expect(crossing({ ...EQUIPPED, ...options })).toBe(`forbidden continuation 194(1)a ${condition}`);
  });

  test('a fall of exactly 6‰ before the entry signal is allowed', () => {
    expect(crossing({ ...EQUIPPED, values: { ...ROOMY, p: -6 } })).toBe('allowed continuation 196');
  });

  test('a train that does not stop may not cross the other’s entry on leaving (194 b, c)', () => {
    expect(verdict(SINGLE, 'through:W:I:E', 'entry:E:2', EQUIPPED)).toMatch(/^forbidden \w+ 194\(1\)[ab]/);
  });

  test('on a double line, only where one crosses the other or its continuation (194 d)', () => {
    expect(verdict(DOUBLE, 'entry:W:I', 'entry:E:II')).toBe('compatible');
    expect(verdict(DOUBLE, 'entry:W:3', 'entry:E:II')).toMatch(/^forbidden continuation 194\(1\)d/);
  });

  test('never on a steep section (194 e)', () => {
    const declared = { steepSection: true };
    expect(verdict(CATCHES, 'entry:W:2', 'entry:E:1', { declared })).toBe('forbidden steep 194(1)e');
  });
});

test('from adjacent directions, forbidden only if one train does not stop (195)', () => {
  const junction = String.raw`
@W--X>---[I]--XI>-(100)--2--@E
                        /
@V--XV>--[2]--X2>-(90)-+`;
  expect(verdict(junction, 'entry:V:2', 'entry:W:I')).toBe('compatible');
  expect(verdict(junction, 'entry:V:2', 'through:W:I:E', EQUIPPED)).toBe('forbidden continuation 195');
});

describe('a departure with a reception in the same direction', () => {
  test('on a single line it needs a catch siding (199 a), or the conditions of 200', () => {
    expect(verdict(CATCHES, 'entry:W:2', 'exit:1:E')).toBe('compatible');
    expect(verdict(SINGLE, 'entry:W:2', 'exit:I:E', { values: ROOMY })).toBe(
      'forbidden continuation 199 a trainControl',
    );
    expect(verdict(SINGLE, 'entry:W:2', 'exit:I:E', EQUIPPED)).toBe('allowed continuation 200');
  });

  test('on a double line it may not cross the continuation (199 b)', () => {
    expect(verdict(DOUBLE, 'entry:E:II', 'exit:3:W')).toBe('forbidden continuation 199 b trainControl');
  });

  test('never on a steep section (199 c)', () => {
    expect(verdict(CATCHES, 'entry:W:2', 'exit:1:E', { declared: { steepSection: true } })).toBe(
      'forbidden steep 199 c',
    );
  });

  test('a train’s own exit is no conflict with its entry', () => {
    expect(verdict(SINGLE, 'entry:W:2', 'exit:2:E')).toBe('compatible');
  });
});

describe('shunting on the continuation of an entry', () => {
  const yard = (lead: string) => String.raw`
@W--X>---[1]--X1>-(100)--2--[${lead}]--|
                        /
@V--XV>--[2]--X2>------+`;

  test('is forbidden, unless the station is approved for it (201)', () => {
    expect(verdict(yard('T'), 'entry:W:1', 'shunting:2:T:Y')).toBe('forbidden continuation 201');
    const declared = { shuntingAllowed: true };
    expect(verdict(yard('T'), 'entry:W:1', 'shunting:2:T:Y', { declared })).toBe('allowed continuation 201');
  });

  test('is allowed for pushing to the hump, but not for coming back (198)', () => {
    expect(verdict(yard('H'), 'entry:W:1', 'shunting:2:H:Y')).toBe('allowed continuation 198');
    expect(verdict(yard('H'), 'entry:W:1', 'shunting:H:2:X')).toBe('forbidden continuation 201');
  });
});
