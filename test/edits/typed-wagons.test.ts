import { expect, test } from 'vitest';
import { typedWagons } from '../../shared/edits/typed-wagons.ts';
import { refusal } from '../support/refusal.ts';

const east = { kind: 'processed', count: 20, destination: 'Valea de Est' };
const local = { kind: 'local', count: 4, destination: 'M', then: 'Brașov' };

test.each([
  ['35', [{ kind: 'transit', count: 35 }]],
  ['', []],
  ['20 Valea de Est + 4 > M > Brașov;', [east, local]],
  ['24: 20 cu prel. → Valea de Est; 4 locale → M → Brașov', [east, local]],
  ['6 FARA PREL', [{ kind: 'transit', count: 6 }]],
  ['6 processed', [{ kind: 'processed', count: 6 }]],
])('%j is read', (text, groups) => expect(typedWagons(text, 'transit')).toEqual(groups));

test.each(['Est 20', '3,5', '-4', '20; multe'])('%j is refused', async (text) => {
  expect(await refusal(async () => typedWagons(text, 'transit'))).toContain('does not begin with a number');
});
