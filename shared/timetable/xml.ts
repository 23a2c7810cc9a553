// The official timetable XML (XmlIf), read as a stream since the largest operator's file is over 10 MB.
import { SaxesParser } from 'saxes';
import { decodeStream } from '../files/decode-stream.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { MAX_METRES } from '../plan/values.ts';
import { modernSpelling } from '../text.ts';
import { wrap } from '../time/clock.ts';
import { parseDate } from '../time/dates.ts';
import { EVERY_WEEKDAY, type Rule } from './calendar.ts';
import { addTimetable, emptyTimetable, type Service, type Stop, type Timetable } from './timetable.ts';

type Attributes = Record<string, string>;

const NUMBER = /^\d{1,7}$/;
/** The official files nest eight deep. */
const MOST_DEPTH = 64;
/** Buses that replace a train are listed like one, and known by their number or category. */
const BUS = /^(auto|bus)/i;

/** Metres or tonnes. They are only written beside the train, so a value that makes no sense is left out. */
function amount(text: string | undefined): number | undefined {
  const value = Number(text);
  return value > 0 && value <= MAX_METRES ? value : undefined;
}

/** Adds the trains of one file to `timetable`, or throws an `InputError` and adds nothing. */
export async function readXml(chunks: AsyncIterable<Uint8Array>, file: string, timetable: Timetable): Promise<void> {
  const parser = new SaxesParser();
  const place = (): Message => msg('file.place', { row: parser.line, column: parser.column });
  const read = emptyTimetable();
  let hasRoot = false;
  let isAtEnd = false;
  let train: Attributes = {};
  let stops: Stop[] = [];
  let calendar: Rule[] = [];
  let depth = 0;

  const refuse = (name: string, value = ''): never => {
    throw new InputError(msg('timetable.attribute', { file, place: place(), number: train.Numar ?? '?', name, value }));
  };
  const required = (tag: Attributes, name: string, pattern?: RegExp): string => {
    const value = tag[name]?.trim();
    return value && pattern?.test(value) !== false ? value : refuse(name, value);
  };
  const addRule = (tag: Attributes): void => {
    const dateIn = (name: string): number => parseDate(tag[name] ?? '') ?? refuse(name, tag[name]);
    // The mask's higher bits are undocumented, and are passed over.
    const weekdays = Number(required(tag, 'Zile', NUMBER)) & EVERY_WEEKDAY;
    calendar.push({ period: [dateIn('DeLa'), dateIn('PinaLa')], weekdays, runs: tag.Tip?.trim() !== 'Nu' });
  };
  const stopAt = (code: string, name: string | undefined): Stop => {
    if (!read.names.has(code)) read.names.set(code, modernSpelling(name ?? code));
    const stop = { code };
    stops.push(stop);
    return stop;
  };
  const addLeg = (leg: Attributes): void => {
    const from = required(leg, 'CodStaOrigine');
    const to = required(leg, 'CodStaDest');
    // The last leg, and a few in mid-route, go from a station to itself and are no journey.
    if (from === to) return;
    const last = stops.at(-1);
    const origin = last?.code === from ? last : stopAt(from, leg.DenStaOrigine);
    origin.departure = wrap(Number(required(leg, 'OraP', NUMBER)));
    origin.length = amount(leg.Lungime ?? train.Lungime);
    origin.tonnes = amount(leg.Tonaj ?? train.Tonaj);
    stopAt(to, leg.DenStaDestinatie).arrival = wrap(Number(required(leg, 'OraS', NUMBER)));
  };

  parser.on('opentag', ({ name, attributes }) => {
    if (!hasRoot && name !== 'XmlIf') throw new InputError(msg('timetable.notXml', { file }));
    hasRoot = true;
    if (++depth > MOST_DEPTH) throw new InputError(msg('timetable.syntax', { file, place: place() }));
    if (name === 'ElementTrasa') addLeg(attributes);
    else if (name === 'CalendarTren') addRule(attributes);
    else if (name === 'Tren') [train, calendar] = [attributes, []];
    else if (name === 'Trasa') {
      const service: Service = {
        number: required(train, 'Numar'),
        category: train.CategorieTren?.trim() ?? '',
        operator: train.Operator,
        calendar,
        stops: [],
      };
      stops = service.stops;
      read[BUS.test(service.number) || BUS.test(service.category) ? 'buses' : 'services'].push(service);
    } else if (name === 'Mt') {
      read.validFrom ??= attributes.MtValabilDeLa?.trim();
      read.validTo ??= attributes.MtValabilPinaLa?.trim();
    }
  });
  parser.on('closetag', () => depth--);
  parser.on('doctype', (text) => {
    if (/<!ENTITY/i.test(text)) throw new InputError(msg('timetable.entities', { file }));
  });
  parser.on('error', () => {
    if (!hasRoot) throw new InputError(msg('timetable.notXml', { file }));
    throw new InputError(msg(isAtEnd ? 'file.cutOff' : 'timetable.syntax', { file, place: place() }));
  });

  let isEmpty = true;
  for await (const { text, isBroken } of decodeStream(chunks)) {
    // The parser allows nothing before the declaration, not even an empty line.
    const written: string = isEmpty ? text.trimStart() : text;
    isEmpty &&= written === '';
    parser.write(written);
    if (isBroken) throw new InputError(msg(hasRoot ? 'file.encoding' : 'timetable.notXml', { file, place: place() }));
  }
  if (isEmpty) throw new InputError(msg('file.empty', { file }));
  isAtEnd = true;
  parser.close();
  if (read.services.length + read.buses.length === 0) throw new InputError(msg('timetable.noTrains', { file }));
  addTimetable(timetable, read);
}
