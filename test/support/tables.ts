import { TextReader, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { sourceOf } from '../../shared/files/source.ts';
import { type Choices, importTrains, type Outcome } from '../../shared/import/index.ts';
import { readMaterial } from '../../shared/import/material.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';

export type Files = Record<string, string | Uint8Array>;

export const sourcesOf = (files: Files) =>
  Object.entries(files).map(([name, content]) => sourceOf(name, new Blob([content as BlobPart])));

export async function importFiles(files: Files, choices: Choices = {}, into?: Plan): Promise<Outcome> {
  return importTrains(await readMaterial(sourcesOf(files)), choices, into);
}

/** The plan as its file has it. */
export const asFile = (plan: Plan) => JSON.parse(writePlan(plan));

export async function zipOf(files: Files, options = {}): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(files)) {
    await writer.add(name, typeof content === 'string' ? new TextReader(content) : new Uint8ArrayReader(content));
  }
  return writer.close();
}

export const csv = (rows: unknown[][], delimiter = ';'): string =>
  rows.map((row) => `${row.join(delimiter)}\n`).join('');

/**
 * A line from the west through Arini, Cerna and Mijloc to Dealu and Estuar, and a branch from Mijloc to Fagi.
 * The feed is valid from Monday 6 to Sunday 19 January 2031.
 */
export const FEED: Record<string, string> = {
  'stops.txt': `stop_id,stop_name,stop_lat,stop_lon,parent_station
A,Arini,45,25.0,
C,"Cerna h,",45,25.2,
M,Mijloc,45,25.3,
M1,Mijloc peron 1,45,25.3,M
D,Dealu,45,25.4,
E,Estuar,45,25.7,
F,Făgeţi,45.2,25.32,
`,
  'routes.txt': 'route_id,route_type,agency_id\nrail,106,1\nroad,200,1\n',
  'calendar.txt': `service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
all,1,1,1,1,1,1,1,20310106,20310119
work,1,1,1,1,1,0,0,20310106,20310119
`,
  'calendar_dates.txt': 'service_id,date,exception_type\nwork,20310108,2\nonce,20310112,1\n',
  'trips.txt': `route_id,service_id,trip_id,trip_short_name
rail,all,101,R
rail,work,t2,IR 202
rail,once,303,R
road,all,Auto9,R
`,
  'stop_times.txt': `trip_id,arrival_time,departure_time,stop_id,stop_sequence
101,,07:30:00,A,1
101,08:00:00,08:02:00,M1,3
101,07:50:00,07:51:00,C,2
101,08:10:00,08:11:00,D,4
101,08:40:00,,E,10
t2,,11:00:00,E,1
t2,11:30:00,11:32:30,M,2
t2,12:00:00,,A,3
303,,23:50:00,F,1
303,24:20:00,,M,2
Auto9,,09:00:00,M,1
Auto9,09:30:00,,F,2
`,
};
