// A GTFS feed. It lists only the points at which a train stops.
import { pushTo } from '../collections.ts';
import { baseName, type Source } from '../files/source.ts';
import { InputError, msg } from '../messages/index.ts';
import { modernSpelling } from '../text.ts';
import { DAY, HOUR, MINUTE, wrap } from '../time/clock.ts';
import { isoDate, parseDate } from '../time/dates.ts';
import { EVERY_WEEKDAY, type Rule } from './calendar.ts';
import { eachRow, type Row } from './gtfs-file.ts';
import { addTimetable, emptyTimetable, type Service, type Timetable } from './timetable.ts';

const NEEDED = ['stops.txt', 'routes.txt', 'trips.txt', 'stop_times.txt'];
export const GTFS_FILES = [...NEEDED, 'calendar.txt', 'calendar_dates.txt', 'frequencies.txt'];
const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

type Read = (name: string, columns: string[], visit: (row: Row) => void) => Promise<void> | undefined;

/** Times count on past 24:00. */
interface Halt {
  code: string;
  sequence: number;
  arrival: number | null;
  departure: number | null;
}

const filled = (text: string): string | undefined => text || undefined;
const whole = (text: string): number | undefined => (/^\d{1,9}$/.test(text) ? Number(text) : undefined);
const isRail = (type: number): boolean => type === 2 || (type >= 100 && type < 200);

function secondsIn(text: string): number | null | undefined {
  if (text === '') return null;
  const [, hours, minutes, seconds = 0] = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  return hours === undefined ? undefined : Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds);
}

/** Returns the station of each stop, since a platform may be a stop of its own. */
async function readStops(read: Read, { names, places }: Timetable): Promise<Map<string, string>> {
  const stations = new Map<string, string>();
  await read('stops.txt', ['stop_id', 'stop_name'], (row) => {
    const code = row.value('stop_id', filled);
    stations.set(code, row.text('parent_station') || code);
    names.set(code, modernSpelling(row.text('stop_name') || code));
    const [north = 0, east = 0] = ['stop_lat', 'stop_lon'].map((column) => Number(row.text(column).replace(',', '.')));
    if (north && east) places.set(code, [north, east]);
  });
  return stations;
}

async function readCalendars(read: Read, feed: Timetable): Promise<Map<string, Rule[]>> {
  const calendars = new Map<string, Rule[]>();
  await read('calendar.txt', ['service_id', 'start_date', 'end_date', ...WEEKDAYS], (row) => {
    const bits = WEEKDAYS.map((day, n) =>
      row.value(day, (text) => (/^[01]$/.test(text) ? Number(text) << n : undefined)),
    );
    const period: Rule['period'] = [row.value('start_date', parseDate), row.value('end_date', parseDate)];
    pushTo(calendars, row.text('service_id'), { period, weekdays: bits.reduce((a, b) => a | b), runs: true });
  });
  await read('calendar_dates.txt', ['service_id', 'date', 'exception_type'], (row) => {
    const date = row.value('date', parseDate);
    const runs = row.value('exception_type', (text) => (/^[12]$/.test(text) ? text === '1' : undefined));
    pushTo(calendars, row.text('service_id'), { period: [date, date], weekdays: EVERY_WEEKDAY, runs });
  });
  const dates = [...calendars.values()].flat().flatMap(({ period, runs }) => (runs ? period : []));
  dates.sort((a, b) => a - b);
  [feed.validFrom, feed.validTo] = [dates[0], dates.at(-1)].map((date) =>
    date === undefined ? date : isoDate(date).replaceAll('-', ''),
  );
  return calendars;
}

async function readTrips(read: Read, feed: Timetable): Promise<Map<string, Service>> {
  const calendars = await readCalendars(read, feed);
  const routes = new Map<string, { isRail: boolean; name: string; operator: string }>();
  await read('routes.txt', ['route_id', 'route_type'], (row) => {
    const [name, operator] = [row.text('route_short_name'), row.text('agency_id')];
    routes.set(row.text('route_id'), { isRail: isRail(row.value('route_type', whole)), name, operator });
  });
  const trips = new Map<string, Service>();
  await read('trips.txt', ['route_id', 'trip_id'], (row) => {
    const id = row.value('trip_id', (text) => (trips.has(text) ? undefined : filled(text)));
    const route = row.value('route_id', (text) => routes.get(text));
    // Most feeds have the number in the short name. The Romanian one has the category there, and the number in the id.
    const [, letters = '', digits] = /^(\D*)(\d.*)?$/s.exec(row.text('trip_short_name')) ?? [];
    const category = letters.trim() || (/\d/.test(route.name) ? '' : route.name);
    const calendar = calendars.size > 0 ? row.value('service_id', (text) => calendars.get(text)) : undefined;
    const service = { number: digits ?? id, category, operator: route.operator, calendar, stops: [] };
    feed[route.isRail ? 'services' : 'buses'].push(service);
    trips.set(id, service);
  });
  // A trip that stands for many would come in as one train, and the others would be lost.
  await read('frequencies.txt', ['trip_id'], (row) => {
    const service = trips.get(row.text('trip_id'));
    if (service && !feed.buses.includes(service))
      throw new InputError(msg('gtfs.frequencies', { number: service.number }));
  });
  return trips;
}

function setStops(service: Service, halts: Halt[]): void {
  halts.sort((a, b) => a.sequence - b.sequence);
  // One stop alone is no journey, and gives a train neither an arrival nor a departure.
  if (halts.length < 2) return;
  service.startsLate = Math.floor((halts[0]?.departure ?? 0) / DAY);
  service.stops = halts.map(({ code, arrival, departure }, n) => ({
    code,
    ...(n > 0 && { arrival: wrap(arrival ?? departure ?? 0) }),
    ...(n < halts.length - 1 && { departure: wrap(departure ?? arrival ?? 0) }),
  }));
}

/** Adds the trains of one feed to `timetable`, or throws an `InputError` and adds nothing. */
export async function readGtfs(files: readonly Source[], folder: string, timetable: Timetable): Promise<void> {
  const byName = new Map(files.map((source) => [baseName(source), source]));
  const missing = NEEDED.filter((name) => !byName.has(name));
  if (missing.length > 0) throw new InputError(msg('gtfs.missing', { file: folder, names: missing.join(', ') }));
  const read: Read = (name, columns, visit) => {
    const source = byName.get(name);
    return source && eachRow(source, columns, visit);
  };

  const feed = emptyTimetable();
  const stations = await readStops(read, feed);
  const trips = await readTrips(read, feed);
  const halts = new Map<Service, Halt[]>();
  await read('stop_times.txt', ['trip_id', 'stop_id', 'stop_sequence', 'arrival_time', 'departure_time'], (row) => {
    const service = row.value('trip_id', (text) => trips.get(text));
    const arrival = row.value('arrival_time', secondsIn);
    pushTo(halts, service, {
      code: row.value('stop_id', (text) => stations.get(text)),
      sequence: row.value('stop_sequence', whole),
      arrival,
      // A bus may leave its times to be guessed, but a train's call cannot be drawn without one.
      departure: row.value('departure_time', (text) =>
        text === '' && arrival === null && !feed.buses.includes(service) ? undefined : secondsIn(text),
      ),
    });
  });
  if (halts.size === 0) throw new InputError(msg('timetable.noTrains', { file: folder }));
  for (const [service, own] of halts) setStops(service, own);
  addTimetable(timetable, feed);
}
