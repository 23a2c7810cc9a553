import { fold } from '../text.ts';

/** A file name made from a user's text, safe on Windows and Linux and never a path. */
export function safeFileName(text: string, extension: string): string {
  const stem = text
    .replace(/[\\/:*?"<>|\p{Cc}\p{Cf}]+/gu, ' ')
    .replace(/\s+/g, ' ')
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, '');
  const isReserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isReserved ? '_' : ''}${stem || 'plan'}.${extension}`;
}

/** The library's name for a plan that came as a file: the station's, and whatever the file's name adds to it. */
export function nameForFile(station: string, stem: string): string {
  if (fold(stem) === fold(station)) return station;
  return fold(stem).includes(fold(station)) ? stem : `${station} – ${stem}`;
}
