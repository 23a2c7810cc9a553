// Numbers in brackets are sections of "Protecția de flanc".
import { describe, expect, test } from 'vitest';
import { type Options, routeIn } from './sketch.ts';

function flankOf(picture: string, id: string, options?: Options) {
  const { flank, unprotected } = routeIn(picture, id, options);
  const said = (ends: typeof flank) =>
    ends.map(({ from, outcome, id, position }) => `${from}: ${[outcome, id, position].filter(Boolean).join(' ')}`);
  return { given: said(flank), open: said(unprotected) };
}

const given = (...ends: string[]) => ({ given: ends, open: [] });

describe('where the search ends (2)', () => {
  test('at a heel, which is set away from the route', () => {
    const crossover = String.raw`
@W------1--[I]--|
         \
|--[B1]---3--[B2]--|`;
    expect(flankOf(crossover, 'entry:W:I')).toEqual(given('1: switch 3 plus'));
  });

  test('not at a toe, where it takes both legs; and at a derailer', () => {
    const toe = String.raw`
@W--1--[I]--|
     \
      +--3--!S1--[M]--|
          \
|--[B1]----5--[B2]--|`;
    expect(flankOf(toe, 'entry:W:I')).toEqual(given('1: derailer S1', '1: switch 5 plus'));
  });

  const SECTION = String.raw`
@W--1--[I]--|
     \
      +--<M1--(a)--3--[B1]--|
                  /
       |--[B2]---+`;

  test('at a section without switches, by its opposing signal (3.1, figure 2)', () => {
    expect(flankOf(SECTION, 'entry:W:I', { values: { a: 150 } })).toEqual({ given: [], open: ['1: signal M1'] });
  });

  test('not at a shunting signal that bounds a section with switches (notes to 3.1 and 3.2)', () => {
    expect(flankOf(SECTION, 'entry:W:I', { values: { a: 15 } })).toEqual(given('1: switch 3 minus'));
  });

  test('at a station line', () => {
    const line = String.raw`
@W--1--[I]--|
     \
      +--[2]--!S1--|`;
    expect(flankOf(line, 'entry:W:I')).toEqual({ given: [], open: ['1: section'] });
  });

  const LOOP = String.raw`
@W--1-----------2--[I]--|
     \         /
      +---12--+
         /
|--[B1]-+`;

  test('at the route itself, and the switch before it is not used (3.2, figure 3)', () => {
    expect(flankOf(LOOP, 'entry:W:I')).toEqual({ given: ['1: own-route 2', '2: own-route 1'], open: ['2: section'] });
  });

  test('a switch behind the train stays locked only where that is declared (5, figure 6)', () => {
    const nodes = { 1: { postProtection: true }, 2: { postProtection: true } };
    expect(flankOf(LOOP, 'entry:W:I', { nodes }).given).toEqual(['1: own-route 2', '2: post 1 plus']);
  });
});

describe('how deep it goes (3)', () => {
  const SECOND = String.raw`
@W--[1]--1--[I]--|
          \
           +--3--!S1--[M]--|
               \
     |--[B1]----5--[B2]--|`;

  test('one switch for shunting (figure 1)', () => {
    expect(flankOf(SECOND, 'shunting:1:I:Y')).toEqual({ given: [], open: ['1: limit 3'] });
    expect(flankOf(SECOND, 'shunting:B1:B2:Y')).toEqual(given('5: switch 3 plus'));
  });

  test('one switch for an overlap, though three for the route', () => {
    expect(flankOf(SECOND, 'entry:W:1')).toEqual({ given: [], open: ['1: limit 3'] });
    expect(flankOf(SECOND, 'entry:W:I')).toEqual(given('1: derailer S1', '1: switch 5 plus'));
  });

  const THIRD = String.raw`
@W--1--[I]--|  |--+
     \             \
      +--3---5------9--[B1]--|
          \   \
           |   |`;
  const FOURTH = String.raw`
@W--1--[I]--|   |--+
     \              \
      +--3---5---7---9--[B1]--|
          \   \   \
           |   |   |`;
  const withoutBuffers = (picture: string, options?: Options) => {
    const flank = flankOf(picture, 'entry:W:I', options);
    return { ...flank, given: flank.given.filter((it) => it !== '1: buffer') };
  };

  test('the third switch protects a train, and the fourth does not', () => {
    expect(withoutBuffers(THIRD)).toEqual(given('1: switch 9 minus'));
    expect(withoutBuffers(FOURTH)).toEqual({ given: [], open: ['1: limit 7'] });
  });

  test('past the third, a declared covering switch is used', () => {
    expect(withoutBuffers(FOURTH, { nodes: { 9: { covering: true } } })).toEqual(given('1: covering 9 minus'));
  });

  test('a station may shorten the search along one leg, or drop it', () => {
    expect(withoutBuffers(THIRD, { nodes: { 1: { minusDepth: 2 } } })).toEqual({ given: [], open: ['1: limit 5'] });
    expect(withoutBuffers(THIRD, { nodes: { 1: { minusDepth: 0 } } })).toEqual({ given: [], open: ['1: exception'] });
    expect(withoutBuffers(THIRD, { nodes: { 1: { plusDepth: 0 } } })).toEqual(given('1: switch 9 minus'));
  });
});

describe('dual requests (6)', () => {
  const ONE_ROUTE = String.raw`
@W--1---3--[I]--|
     \   \
      +---7--!S1--[M]--|`;

  test('with no preferred position the switch stays free, and the search goes on (figure 8)', () => {
    expect(flankOf(ONE_ROUTE, 'entry:W:I')).toEqual(given('1: derailer S1', '3: derailer S1'));
    expect(routeIn(ONE_ROUTE, 'entry:W:I').dual).toEqual([{ id: '7', preferred: null }]);
  });

  test('a preferred position is locked, and the search goes on for the other request', () => {
    const preferring = (preferred: string) => flankOf(ONE_ROUTE, 'entry:W:I', { nodes: { 7: { preferred } } });
    expect(preferring('plus')).toEqual(given('1: derailer S1', '3: switch 7 plus'));
    expect(preferring('minus')).toEqual(given('1: switch 7 minus', '3: derailer S1'));
  });

  test('two routes that ask for one switch both ways stay compatible (figure 7)', () => {
    const two = String.raw`
@W--1--[I]--|
     \
      7--!S1--[M]--|
     /
@V--3--[2]--|`;
    const { onTerms, conflicts } = routeIn(two, 'entry:W:I');
    expect(onTerms).toContainEqual({ route: 'entry:V:2', reason: 'dual', article: null, at: ['7'] });
    expect(conflicts.map(({ route }) => route)).not.toContain('entry:V:2');
  });
});

describe('whose stop lamp is proved (4)', () => {
  const lampsOf = (picture: string, id: string, options?: Options) =>
    routeIn(picture, id, options).lamps.map((it) => `${it.id} ${it.proved ? 'yes' : 'no'} ${it.paragraph}`);

  const STATION = String.raw`
@W--X>--1-----[I]---XI>--(a)--2--@E
         \                   /
          +--[2]--X2>--(b)--+`;

  test.each([
    ['entry:W:I', { a: 99 }, 'XI no 4.1(7)b'],
    ['entry:W:I', { a: 100 }, 'XI yes 4.1'],
    ['entry:W:I', { a: 199 }, 'XI yes 4.1'],
    ['entry:W:I', { a: 200 }, 'XI no 4.1(5)'],
    // The diagonal adds 10 m.
    ['entry:W:2', { b: 39 }, 'X2 no 4.1(7)b'],
    ['entry:W:2', { b: 40 }, 'X2 yes 4.1'],
    ['entry:W:2', { b: 90 }, 'X2 no 4.1(5)'],
    ['through:W:I:E', { a: 100 }, 'XI no 4.1(2)'],
  ])('%s with %o: %s', (id, values, lamp) => {
    expect(lampsOf(STATION, id, { values })).toEqual([lamp]);
  });

  test('not with D0', () => {
    expect(lampsOf(STATION, 'entry:W:I', { nodes: { XI: { overlap: 0 } } })).toEqual(['XI no 4.1(3)']);
  });

  test('always before a level crossing', () => {
    expect(lampsOf('@W--X>--[I]--XI>--(400)--=B--@E', 'entry:W:I')).toEqual(['XI yes 4.1(6)']);
  });

  const SHUNTING = String.raw`
@W--X>-------[I]------XI>----2--@E
                            /
|--[T]--1--[B1]--M1>--(a)--+
         \
          +--[B2]--M3>--|`;

  test('a shunting signal: with its safety distance, and only where trains lie beyond it', () => {
    const toB1 = (a: number, picture = SHUNTING) => lampsOf(picture, 'shunting:T:B1:Y', { values: { a } });
    expect([39, 40, 90].flatMap((a) => toB1(a))).toEqual(['M1 no 4.1(7)a', 'M1 yes 4.1', 'M1 no 4.1(5)']);
    expect(toB1(40, SHUNTING.replace('[B1]-', '[B1]?'))).toEqual(['M1 yes 4.1(1)']);
    expect(lampsOf(SHUNTING, 'shunting:T:B2:Y')).toEqual(['M3 no 4.1(4)']);
  });

  test('the signal from an uncontrolled line, where that is declared (4.2)', () => {
    const siding = String.raw`
@W--1--[I]--|
     \
      +--<M2--[M]?--|`;
    expect(lampsOf(siding, 'entry:W:I')).toEqual([]);
    expect(lampsOf(siding, 'entry:W:I', { nodes: { M2: { protects: true } } })).toEqual(['M2 yes 4.2']);
  });

  test('never an entry signal, nor the shunting signal inside it (4.3)', () => {
    const junction = String.raw`
@W--X>---------------1--[I]--|
                    /
@V--XV>-(200)?-M1>-+`;
    const options = { nodes: { XV: { protects: true }, M1: { protects: true } } };
    expect(lampsOf(junction, 'entry:W:I', options)).toEqual([]);
    expect(flankOf(junction, 'entry:W:I', options).open).toEqual(['1: section']);
  });
});
