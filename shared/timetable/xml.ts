// The official timetable XML (XmlIf), read as a stream since the largest operator's file is over 10 MB.
import { SaxesParser } from 'saxes';
import { decodeXml } from '../files/decode-xml.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { MAX_METRES } from '../plan/schema.ts';
import { modernSpelling } from '../text.ts';
import { wrap } from '../time/clock.ts';
import { emptyTimetable, type Service, type Stop, type Timetable } from './timetable.ts';

type Attributes = Record<string, string>;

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

  const required = (leg: Attributes, name: string, pattern: RegExp): string => {
    const value = leg[name]?.trim() ?? '';
    if (pattern.test(value)) return value;
    throw new InputError(msg('timetable.attribute', { file, place: place(), number: train.Numar ?? '?', name, value }));
  };
  const stopAt = (code: string, name: string | undefined): Stop => {
    if (!read.names.has(code)) read.names.set(code, modernSpelling(name ?? code));
    const stop = { code };
    stops.push(stop);
    return stop;
  };
  const addLeg = (leg: Attributes): void => {
    const from = required(leg, 'CodStaOrigine', /./);
    const to = required(leg, 'CodStaDest', /./);
    // The last leg, and a few in mid-route, go from a station to itself and are no journey.
    if (from === to) return;
    const last = stops.at(-1);
    const origin = last?.code === from ? last : stopAt(from, leg.DenStaOrigine);
    origin.departure = wrap(Number(required(leg, 'OraP', /^\d{1,7}$/)));
    origin.length = amount(leg.Lungime ?? train.Lungime);
    origin.tonnes = amount(leg.Tonaj ?? train.Tonaj);
    stopAt(to, leg.DenStaDestinatie).arrival = wrap(Number(required(leg, 'OraS', /^\d{1,7}$/)));
  };

  parser.on('opentag', ({ name, attributes }) => {
    if (!hasRoot && name !== 'XmlIf') throw new InputError(msg('timetable.notXml', { file }));
    hasRoot = true;
    if (name === 'ElementTrasa') addLeg(attributes);
    else if (name === 'Tren') train = attributes;
    else if (name === 'Trasa') {
      const service: Service = {
        number: required(train, 'Numar', /./),
        category: train.CategorieTren?.trim() ?? '',
        stops: [],
      };
      stops = service.stops;
      read.services.push(service);
    } else if (name === 'Mt') {
      read.validFrom ??= attributes.MtValabilDeLa;
      read.validTo ??= attributes.MtValabilPinaLa;
    }
  });
  parser.on('error', () => {
    if (!hasRoot) throw new InputError(msg('timetable.notXml', { file }));
    throw new InputError(msg(isAtEnd ? 'file.cutOff' : 'timetable.syntax', { file, place: place() }));
  });

  let isEmpty = true;
  for await (const { text, isBroken } of decodeXml(chunks)) {
    // The parser allows nothing before the declaration, not even an empty line.
    const written: string = isEmpty ? text.trimStart() : text;
    isEmpty &&= written === '';
    parser.write(written);
    if (isBroken) throw new InputError(msg(hasRoot ? 'file.encoding' : 'timetable.notXml', { file, place: place() }));
  }
  if (isEmpty) throw new InputError(msg('file.empty', { file }));
  isAtEnd = true;
  parser.close();
  if (read.services.length === 0) throw new InputError(msg('timetable.noTrains', { file }));

  for (const [code, name] of read.names) if (!timetable.names.has(code)) timetable.names.set(code, name);
  for (const service of read.services) timetable.services.push(service);
  timetable.validFrom ??= read.validFrom;
  timetable.validTo ??= read.validTo;
}
