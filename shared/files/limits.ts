// The most that PGL reads. Each limit is many times what the whole network's timetable or the largest station needs.
import { InputError, msg } from '../messages/index.ts';

export const MEGABYTE = 2 ** 20;

export const MOST = {
  /** All the files of one import together, unpacked. */
  importBytes: 250 * MEGABYTE,
  /** One table, unpacked. */
  tableBytes: 20 * MEGABYTE,
  planBytes: 50 * MEGABYTE,
  files: 1000,
  tableRows: 10_000,
  tableColumns: 200,
  cellLetters: 10_000,
  trains: 3000,
};

export function requireSize(file: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  throw new InputError(msg('limit.bytes', { file, size: Math.ceil(bytes / MEGABYTE), most: most / MEGABYTE }));
}

export function requireCount(file: string, what: Exclude<keyof typeof MOST, `${string}Bytes`>, count: number): void {
  if (count > MOST[what]) throw new InputError(msg('limit.count', { file, what, most: MOST[what] }));
}
