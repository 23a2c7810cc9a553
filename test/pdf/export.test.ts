import { beforeAll, describe, expect, test } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import { expectWithinTenth, exported, pathsIn, wordsIn } from '../support/measure.ts';
import { output, pageSize, pdfObjects, pdfText, qpdfCheck, signatureFields } from '../support/pdf.ts';
import { arrives, example, EXAMPLES, freight, plan } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { Drawing, type Point } from '../support/sheet.ts';

describe('a sheet with one train, which enters for 7 minutes and arrives at 10:00', () => {
  const source = plan({ trains: [freight('40123', arrives('10:00', '1', { minutes: 7 }))] });
  let file: string;
  let paths: Point[][];
  let hours: number[];

  beforeAll(async () => {
    file = await exported(source);
    paths = pathsIn(file);
    const words = wordsIn(file);
    const ruler = words.filter(({ text }) => text === '24').sort((a, b) => a.top - b.top)[0]?.top ?? NaN;
    hours = words
      .filter(({ text, top }) => /^\d+$/.test(text) && Math.abs(top - ruler) < 0.1)
      .sort((a, b) => a.left - b.left)
      .map(({ left, right }) => (left + right) / 2);
  });

  test('has its hours 60 mm apart, each label over a line of the grid', () => {
    const uprights = paths.flatMap(([a, b, more]) => (a && b && !more && Math.abs(a[1] - b[1]) > 100 ? a[0] : []));
    expect(hours).toHaveLength(25);
    hours.forEach((x, hour) => {
      const wanted = (hours[0] ?? NaN) + 60 * hour;
      expectWithinTenth(x, wanted);
      expectWithinTenth(
        uprights.find((line) => Math.abs(line - x) < 0.4),
        wanted,
      );
    });
  });

  test('has a triangle 7 mm long and 5 mm high, upright 600 mm from midnight', () => {
    const midnight = hours[0] ?? NaN;
    const triangles = paths.filter(
      (path) => path.length === 3 && path.every(([x]) => Math.abs(x - midnight - 600) < 60),
    );
    expect(triangles).toHaveLength(1);
    const [[tipX, tipY] = [NaN, NaN], apex, foot] = triangles[0] ?? [];
    expectWithinTenth(tipX, midnight + 593);
    expectWithinTenth(foot?.[0], midnight + 600);
    expectWithinTenth(apex?.[0], midnight + 600);
    expectWithinTenth(foot?.[1], tipY);
    expectWithinTenth(apex?.[1], tipY - 5);
  });

  test('has each word as wide as the layout took it to be', () => {
    const { texts } = new Drawing(source);
    const words = wordsIn(file);
    for (const wanted of ['40123', 'Întocmit', 'Afectarea']) {
      const text = texts.find((candidate) => candidate.text === wanted);
      const [left = NaN, right = NaN] = [text?.left, text?.right].map((x) => (x ?? NaN) + (hours[0] ?? NaN));
      const word = words.find((candidate) => candidate.text === wanted && Math.abs(candidate.left - left) < 0.1);
      expectWithinTenth(word?.right, right);
    }
  });

  test('has ș and ț as real text', () => {
    expect(pdfText(file)).toContain('Planul grafic de lucru al stației Șoimușul Țării');
  });

  test('embeds every font, with its Unicode map, and holds no picture', () => {
    const fonts = output('pdffonts', file).toString().trim().split('\n').slice(2);
    expect(fonts).not.toEqual([]);
    for (const font of fonts) expect(font).toMatch(/yes +yes +yes/);
    expect(output('pdfimages', '-list', file).toString().trim().split('\n').slice(2)).toEqual([]);
  });

  test('is one page that asks to be printed unscaled', () => {
    expect(output('pdfinfo', file).toString()).toMatch(/Pages: +1\n/);
    expect(pdfObjects(file)).toContainEqual(expect.objectContaining({ '/PrintScaling': '/None' }));
  });

  test('has four signature fields, and whole points for them and the page', () => {
    const fields = signatureFields(file);
    expect(Object.keys(fields).sort()).toEqual(['approved', 'checked', 'chief', 'drafted']);
    expect([...pageSize(file), ...Object.values(fields).flat()].filter((value) => !Number.isInteger(value))).toEqual(
      [],
    );
  });

  test('does not ask viewers to redraw the fields, which would blank a signature', () => {
    const form = pdfObjects(file).find((object) => '/Fields' in object);
    expect(form?.['/SigFlags']).toBe(3);
    expect(form).not.toHaveProperty(['/NeedAppearances']);
  });
});

test.each(EXAMPLES)('%s gives a sound PDF that names every train', async (id) => {
  const file = await exported(example(id));
  const words = new Set(pdfText(file).split(/\s+/));
  expect(qpdfCheck(file)).toBe(0);
  expect(example(id).trains.filter(({ number }) => !words.has(number))).toEqual([]);
});

test('a sheet higher than a PDF page can be is refused, not cut', async () => {
  const lines = Array.from({ length: 900 }, (_, n) => ({ id: `L${n}`, compartment: 'B' }));
  expect(await refusal(() => exportPdf(plan({ station: { lines } })))).toContain('5080 mm');
});
