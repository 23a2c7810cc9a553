import { Readable } from 'node:stream';
import { readChunks } from '../../electron/files.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { importTrains } from '../../shared/import/index.ts';
import { emptyTimetable, type Timetable } from '../../shared/timetable/timetable.ts';
import { readXml } from '../../shared/timetable/xml.ts';
import { referenceTimetables } from './reference.ts';

export const STATIONS: Record<string, string> = {
  100: 'Bucureşti Nord Gr.A',
  200: 'Şoimuşul Ţării',
  300: 'Răsărit Hm.',
  400: 'Şoimuşul Mic',
  500: 'Răsărit Triaj',
};

/** From, departure, to, arrival. A time is `HH:MM`, `HH:MM:SS`, or seconds as the file has them. */
export type Leg = [from: number, departure: string | number, to: number, arrival: string | number];

export function seconds(time: string | number): number {
  if (typeof time === 'number') return time;
  const [hours = 0, minutes = 0, rest = 0] = time.split(':').map(Number);
  return hours * 3600 + minutes * 60 + rest;
}

/** A train, closed as in the official files by a leg from its terminus to itself. */
export function trainXml(number: string, ...legs: Leg[]): string {
  const [, , terminus = 0, end = 0] = legs.at(-1) ?? [];
  const rows = [...legs, [terminus, end, terminus, end] satisfies Leg].map(
    ([from, departure, to, arrival]) =>
      `<ElementTrasa CodStaOrigine="${from}" DenStaOrigine="${STATIONS[from]}" OraP="${seconds(departure)}"` +
      ` CodStaDest="${to}" DenStaDestinatie="${STATIONS[to]}" OraS="${seconds(arrival)}" Lungime="120" Tonaj="250"/>`,
  );
  return `<Tren Numar="${number}" CategorieTren="R"><Trase><Trasa>\n${rows.join('\n')}\n</Trasa></Trase></Tren>`;
}

/** A train that calls at station 200 on its way from 100 to 300. */
export function callXml(number: string, arrival: string | number, departure: string | number): string {
  const start = (seconds(arrival) + 86_400 - 600) % 86_400;
  return trainXml(number, [100, start, 200, arrival], [200, departure, 300, seconds(departure) + 600]);
}

export function timetableXml(...trains: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<XmlIf><XmlMts><Mt MtValabilDeLa="20301215" MtValabilPinaLa="20311213"><Trenuri>
${trains.join('\n')}
</Trenuri></Mt></XmlMts></XmlIf>
`;
}

/** Reads files given by their content, in chunks of `chunkSize` bytes. */
export async function timetableOf(files: (string | Uint8Array)[], chunkSize = 65_536): Promise<Timetable> {
  const timetable = emptyTimetable();
  for (const file of files) {
    const bytes = Buffer.from(file);
    const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, n) =>
      bytes.subarray(n * chunkSize, (n + 1) * chunkSize),
    );
    await readXml(Readable.from(chunks), 'mers.xml', timetable);
  }
  return timetable;
}

/** The starter plan of station 200. */
export async function imported(...trains: string[]): Promise<Plan> {
  return starterPlan(await timetableOf([timetableXml(...trains)]), '200');
}

export async function realTimetable(): Promise<Timetable> {
  const timetable = emptyTimetable();
  for (const file of referenceTimetables()) await readXml(readChunks(file), file, timetable);
  return timetable;
}

export function starterPlan(timetable: Timetable, station: string): Plan {
  return importTrains({ timetable, tables: [], notes: [] }, { station }).plan;
}
