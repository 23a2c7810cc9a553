// Exported pages, measured with poppler.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { exportPdf } from '../../electron/pdf/export.ts';
import type { PrintOptions } from '../../shared/paper/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { MM_PER_POINT, output } from './pdf.ts';
import { outline, type Point } from './sheet.ts';
import { tempFolder } from './temp.ts';

const only = (page: number): string[] => ['-f', String(page), '-l', String(page)];

export async function exported(source: Plan, options?: PrintOptions): Promise<string> {
  const file = join(tempFolder(), 'plan.pdf');
  writeFileSync(file, await exportPdf(source, options));
  return file;
}

/** The paths that poppler finds on the page, in millimetres from its upper left corner. */
export function pathsIn(file: string, page = 1): Point[][] {
  const svg = output('pdftocairo', '-svg', ...only(page), file, '-').toString();
  const numbersIn = (text: string): number[] => text.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  return [...svg.slice(svg.lastIndexOf('</defs>')).matchAll(/<path [^>]*>/g)].map(([path]) => {
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = numbersIn(/matrix\((.*?)\)/.exec(path)?.[1] ?? '');
    const corners = new Set([...path.matchAll(/[ML] (\S+ [^\s"]+)/g)].map((match) => match[1] ?? ''));
    return outline(
      ...[...corners].map((corner): Point => {
        const [x = 0, y = 0] = numbersIn(corner);
        return [(a * x + c * y + e) * MM_PER_POINT, (b * x + d * y + f) * MM_PER_POINT];
      }),
    );
  });
}

/** Each word with its box, in millimetres. */
export function wordsIn(file: string, page = 1): { text: string; left: number; right: number; top: number }[] {
  const html = output('pdftotext', '-bbox', ...only(page), file, '-').toString();
  return [...html.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax=".*?">(.*?)</g)].map((match) => {
    const [left = 0, top = 0, right = 0] = match.slice(1, 4).map((value) => Number(value) * MM_PER_POINT);
    return { text: match[4] ?? '', left, right, top };
  });
}

export const expectWithinTenth = (actual: number | undefined, wanted: number): void =>
  expect(Math.abs((actual ?? NaN) - wanted), `${actual} for ${wanted}`).toBeLessThan(0.1);
