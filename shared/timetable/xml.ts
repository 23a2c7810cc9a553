// The official timetable XML (XmlIf), read as a stream since the largest operator's file is over 10 MB.
import { SaxesParser } from 'saxes';
import { markedEncoding } from '../files/decode.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { modernSpelling } from '../text.ts';
import { wrap } from '../time/clock.ts';
import type { Service, Stop, Timetable } from './timetable.ts';

type Attributes = Record<string, string>;

function decoderFor(head: Uint8Array): TextDecoder {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    new TextDecoder('latin1').decode(head.subarray(0, 200)),
  )?.[1];
  try {
    return new TextDecoder(markedEncoding(head) ?? (declared && !/^utf/i.test(declared) ? declared : 'utf-8'));
  } catch {
    return new TextDecoder();
  }
}

/** Adds the trains of one file to `timetable`, or throws an `InputError`. */
export async function readXml(chunks: AsyncIterable<Uint8Array>, file: string, timetable: Timetable): Promise<void> {
  const parser = new SaxesParser();
  const place = (): Message => msg('file.place', { row: parser.line, column: parser.column });
  const before = timetable.services.length;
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
    if (!timetable.names.has(code)) timetable.names.set(code, modernSpelling(name ?? code));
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
    origin.length = Number(leg.Lungime ?? train.Lungime) || undefined;
    origin.tonnes = Number(leg.Tonaj ?? train.Tonaj) || undefined;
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
        category: train.CategorieTren ?? '',
        stops: [],
      };
      stops = service.stops;
      timetable.services.push(service);
    } else if (name === 'Mt') {
      timetable.validFrom ??= attributes.MtValabilDeLa;
      timetable.validTo ??= attributes.MtValabilPinaLa;
    }
  });
  parser.on('error', () => {
    if (!hasRoot) throw new InputError(msg('timetable.notXml', { file }));
    throw new InputError(msg(isAtEnd ? 'file.cutOff' : 'timetable.syntax', { file, place: place() }));
  });

  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk);
    parser.write(decoder.decode(chunk, { stream: true }));
  }
  if (!decoder) throw new InputError(msg('file.empty', { file }));
  isAtEnd = true;
  parser.close();
  if (timetable.services.length === before) throw new InputError(msg('timetable.noTrains', { file }));
}
