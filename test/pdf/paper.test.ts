import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { openP12 } from '../../electron/signing/p12.ts';
import { signPdf } from '../../electron/signing/sign.ts';
import { analyse } from '../../shared/analysis.ts';
import { paginate } from '../../shared/paper/index.ts';
import { shapesOf } from '../../shared/paper/page.ts';
import { foldsAcross } from '../../shared/paper/plotter.ts';
import { intersects } from '../../shared/sheet/shapes.ts';
import { makeP12 } from '../support/identities.ts';
import { expectWithinTenth, exported, pathsIn, wordsIn } from '../support/measure.ts';
import { MM_PER_POINT, output, pageSize, pdfText, qpdfCheck, validSignatures } from '../support/pdf.ts';
import { example, plan, planText, stopping } from '../support/plans.ts';
import { refusal } from '../support/refusal.ts';
import { contains, Drawing } from '../support/sheet.ts';
import { tempFolder } from '../support/temp.ts';
import { readPlan } from '../../shared/plan/read.ts';

const yard = example('podu-morii-triaj');
const pagesOf = (file: string) => pdfText(file).split('\f').slice(0, -1);

function hasCheckBar(file: string, page: number): boolean {
  const label = wordsIn(file, page).findLast(({ text }) => text === 'minute');
  return pathsIn(file, page).some(
    ([a, b, more]) => a && b && !more && Math.abs(b[0] - a[0] - 100) < 0.1 && Math.abs(a[1] - (label?.top ?? NaN)) < 2,
  );
}

describe.each([
  ['A3', 420, 297, 6],
  ['A4', 297, 210, 4],
] as const)('the yard in %s parts', (paper, width, height, hours) => {
  let file: string;
  let pages: string[];
  beforeAll(async () => {
    file = await exported(yard, { paper });
    pages = pagesOf(file);
  });

  test('is sound, of that size, and begins with a key that names every part', () => {
    expect(qpdfCheck(file)).toBe(0);
    expect(pageSize(file).map((points) => Math.round(points * MM_PER_POINT))).toEqual([width, height]);
    const parts = pages.slice(1).map((text) => /Fila (\d+\.\d+)/.exec(text)?.[1] ?? 'none');
    expect(parts.filter((name) => !pages[0]?.split(/\s+/).includes(name))).toEqual([]);
    expect(new Set(parts).size).toBe(parts.length);
  });

  test('has the request not to scale on every page, and a bar that measures 100 mm', () => {
    expect(pages.filter((text) => !text.includes('dimensiunea reală (100%)'))).toEqual([]);
    for (const page of [1, 3, pages.length]) expect(hasCheckBar(file, page), `page ${page}`).toBe(true);
  });

  test('has its hours 60 mm apart, and the names of its rows, on a part from the middle', () => {
    // The second part of the day, however many the schematic takes before it.
    const isWanted = (text: string, n: number) =>
      /Fila 2\./.test(text) &&
      [hours, 2 * hours].every((hour) =>
        wordsIn(file, n + 1).some((it) => it.text === String(hour) && it.top < 22 && it.top > 12),
      );
    const page = pages.findIndex(isWanted) + 1;
    const words = wordsIn(file, page);
    const centreOf = (hour: number) => {
      const word = words.find(({ text, top }) => text === String(hour) && top < 22 && top > 12);
      return word ? (word.left + word.right) / 2 : NaN;
    };
    expectWithinTenth(centreOf(2 * hours) - centreOf(hours), 60 * hours);
    expect(words.filter(({ right }) => right < 40).map(({ text }) => text)).toContain('B5');
  });

  test('has the dwell table’s head on each part that holds some of the table', () => {
    const withTable = pages.filter((text) => text.includes('B5') && /\d,\d\d/.test(text));
    expect(withTable.length).toBeGreaterThan(0);
    expect(withTable.filter((text) => !text.includes('Semisuma'))).toEqual([]);
  });

  test('leaves nothing out: each shape of the sheet is on a part, and parts overlap by 10 mm', () => {
    const windows = paginate(analyse(yard), { paper })
      .slice(1)
      .map(({ patches }) => patches[0]?.window ?? expect.fail());
    const isShown = (x: number, y: number) =>
      windows.some((it) => contains(it, { left: x, right: x, top: y, bottom: y }));
    const cut = new Drawing(yard).shapes.filter((it) => !isShown(it.left, it.top) || !isShown(it.right, it.bottom));
    expect(cut).toEqual([]);
    expect((windows[1]?.right ?? NaN) - (windows[2]?.left ?? NaN)).toBe(10);
  });

  test('keeps all on the page, where a printer reaches, and no text of its own on another', () => {
    for (const { patches } of paginate(analyse(yard), { paper })) {
      const [sheet, own] = [patches[0], patches.at(-1)];
      if (!sheet || !own) expect.fail();
      const { window, dx, dy } = sheet;
      const shown = {
        left: window.left + dx,
        top: window.top + dy,
        right: window.right + dx,
        bottom: window.bottom + dy,
      };
      const texts = shapesOf(own).filter((shape) => shape.type === 'text');
      const reach = { left: 4, top: 4, right: width - 4, bottom: height - 4 };
      expect([shown, ...texts].filter((area) => !contains(reach, area))).toEqual([]);
      expect(texts.filter((a) => [shown, ...texts].some((b) => a !== b && intersects(a, b)))).toEqual([]);
    }
  });

  test('is signed on its last page', async () => {
    const p12 = makeP12(tempFolder(), { name: 'Semnatar', password: '', key: 'p256' });
    writeFileSync(
      file,
      await signPdf(readFileSync(file), 'a.pdf', 'drafted', await openP12(readFileSync(p12), 'k', '')),
    );
    expect(validSignatures(file)).toBe(1);
    expect(
      pagesOf(file)
        .map((text) => text.includes('Semnat digital'))
        .indexOf(true),
    ).toBe(pages.length - 1);
  });
});

test('the plotter’s sheet has a check bar, and a mark at each fold', async () => {
  const file = await exported(yard);
  const [width, height] = pageSize(file).map((points) => points * MM_PER_POINT) as [number, number];
  const strokes = pathsIn(file).filter((path) => path.length === 2);
  const across = strokes.flatMap(([a, b]) => (a?.[1] === 0 && b ? a[0] : []));
  const down = strokes.flatMap(([a]) => (a?.[0] === 0 ? Math.round(height - a[1]) : []));
  expect(hasCheckBar(file, 1)).toBe(true);
  expectWithinTenth(across[0], 210);
  expect(Math.round(width - (across.at(-1) ?? NaN))).toBe(190);
  expect(down).toEqual([297, 594]);
  const title = wordsIn(file).find(({ text }) => text === 'Întocmit');
  expect(title?.left).toBeGreaterThan(width - 190);
});

test.each([1916, 1740, 2110, 2060])('folded there and back, a sheet %d mm wide stays within A4, face up', (width) => {
  const edges = [0, ...foldsAcross(width), width];
  let x = 0;
  const turns = edges.slice(1).map((edge, n) => (x += (edge - (edges[n] ?? 0)) * (n % 2 ? -1 : 1)));
  expect(turns.length % 2).toBe(1);
  expect(turns.filter((at) => at < 20 - 1e-9 || at > 210 + 1e-9)).toEqual([]);
  expect(turns.slice(-2)).toEqual([20, 210]);
});

test('the three copies are named, and the chosen one is numbered', async () => {
  const [any, second] = [pdfText(await exported(plan())), pdfText(await exported(plan(), { copy: '2' }))];
  expect(any).toMatch(/Exemplarul 1\s+pentru stația[^]*Exemplarul 2[^]*teritorial[^]*Exemplarul 3[^]*central/);
  expect([any, second].map((text) => text.includes('2 din 3'))).toEqual([false, true]);
});

test('a plan with errors is a draft that lists them, on every part; one without is not', async () => {
  const trains = [stopping('1621', '06:00', '06:20'), stopping('1623', '06:10', '06:30')];
  const text = pdfText(await exported(plan({ trains })));
  expect(text).toContain('PROIECT: planul are o eroare');
  expect(text).toMatch(/1\. Pe linia 1 .*trenul 1621 și trenul 1623/);
  expect(pagesOf(await exported(plan({ trains }), { paper: 'A4' })).filter((it) => !it.includes('PROIECT'))).toEqual(
    [],
  );
  expect(pdfText(await exported(plan({ trains: trains.slice(1) })))).not.toContain('PROIECT');
});

describe('the user’s picture', () => {
  const pictureOf = async (type: 'png' | 'jpeg', width: number, height: number) => {
    const crop = ['-r', '20', '-W', String(width), '-H', String(height)];
    return `data:image/${type};base64,${output('pdftoppm', `-${type}`, ...crop, await exported(plan())).toString('base64')}`;
  };

  test.each(['png', 'jpeg'] as const)('as %s takes the diagram’s place, in proportion', async (type) => {
    const file = await exported(plan({ station: { schematic: await pictureOf(type, 300, 100) } }));
    const [, across, down] =
      /image +300 +100 .* (\d+) +(\d+) +\S+ +\S+%/.exec(output('pdfimages', '-list', file).toString()) ?? [];
    expect(Number(across)).toBeGreaterThan(0);
    expect(across).toBe(down);
    expect(pdfText(file)).not.toContain('simplificată');
  });

  test.each(['https://example.org/a.png', 'data:image/png;base64,AAAA', 'data:image/svg+xml;base64,PHN2Zy8+'])(
    '%s is refused at its place',
    async (schematic) => {
      expect(await refusal(async () => readPlan(planText({ station: { schematic } }), 'a.pgl'))).toMatch(
        /station\.schematic \(line \d+.*PNG or JPEG/,
      );
    },
  );
});
