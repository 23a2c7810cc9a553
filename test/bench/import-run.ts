// One timed reading of a timetable file, in a process of its own so that its memory can be told.
import { createReadStream } from 'node:fs';
import { SaxesParser } from 'saxes';
import { sourcesAt } from '../../electron/files.ts';
import { importTrains } from '../../shared/import/index.ts';
import { readMaterial } from '../../shared/import/material.ts';

const [kind, file = '', station] = process.argv.slice(2);
const start = performance.now();
let count = 0;
if (kind === 'bare') {
  const parser = new SaxesParser();
  parser.on('opentag', () => count++);
  for await (const text of createReadStream(file, 'utf8')) parser.write(text);
  parser.close();
} else {
  count = importTrains(await readMaterial(await sourcesAt([file])), { station }).plan.trains.length;
}
console.log(JSON.stringify({ ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024, count }));
