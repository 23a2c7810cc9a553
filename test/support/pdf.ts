// PDFs are read with poppler and qpdf, which share no code with the libraries that write them.
import { spawnSync } from 'node:child_process';

export const MM_PER_POINT = 25.4 / 72;

function run(program: string, args: string[]): { status: number | null; stdout: Buffer; stderr: Buffer } {
  const result = spawnSync(program, args, { maxBuffer: 2 ** 28 });
  if (result.error) throw result.error;
  return result;
}

/** Standard output of a program that must succeed. */
export function output(program: string, ...args: string[]): Buffer {
  const { status, stdout, stderr } = run(program, args);
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${stderr}${stdout.subarray(0, 2000)}`);
  return stdout;
}

/** What `pdfsig` says, valid or not. It is kept off the network. */
export function pdfsig(file: string): string {
  const { stdout, stderr } = run('pdfsig', ['-nocert', '-no-ocsp', file]);
  return `${stdout}${stderr}`;
}

export function validSignatures(file: string): number {
  return pdfsig(file).match(/Signature is Valid/g)?.length ?? 0;
}

export function pdfText(file: string): string {
  return output('pdftotext', '-raw', '-enc', 'UTF-8', file, '-').toString();
}

/** The exit code of `qpdf --check`: 0 only with neither errors nor warnings. */
export function qpdfCheck(file: string): number | null {
  return run('qpdf', ['--check', file]).status;
}

/** Width and height, in points. */
export function pageSize(file: string): [number, number] {
  const [, width, height] = /Page size:\s+([\d.]+) x ([\d.]+)/.exec(output('pdfinfo', file).toString()) ?? [];
  return [Number(width), Number(height)];
}

/** Every dictionary in the file's latest revision. */
export function pdfObjects(file: string): Record<string, unknown>[] {
  const json = JSON.parse(output('qpdf', '--json=2', '--json-key=qpdf', file).toString());
  return Object.values<{ value?: unknown }>(json.qpdf[1])
    .map(({ value }) => value)
    .filter((value): value is Record<string, unknown> => typeof value === 'object' && value !== null);
}

/** The rectangle of each signature field, in points from the lower left corner, by the field's name. */
export function signatureFields(file: string): Record<string, number[]> {
  const fields = pdfObjects(file).filter((object) => object['/FT'] === '/Sig');
  return Object.fromEntries(fields.map((field) => [String(field['/T']).slice(2), field['/Rect'] as number[]]));
}

/** The grey level of each pixel of a rectangle of the page, rendered at two pixels a point. */
export function greyPixels(file: string, [left = 0, bottom = 0, right = 0, top = 0]: number[]): Buffer {
  const [width, height] = [2 * (right - left), 2 * (top - bottom)];
  const crop = ['-x', 2 * left, '-y', 2 * (pageSize(file)[1] - top), '-W', width, '-H', height].map(String);
  return output('pdftoppm', '-gray', '-r', '144', ...crop, file).subarray(-width * height);
}
