import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Figure, median } from '../benchmark.ts';

const BYTES = 15 * 2 ** 20;
const POINTS = 1500;
const LEGS = 25;
const RUNS = 7;

/** With the attributes and the layout of the official files. Every tenth train passes point 700. */
function trainXml(n: number): string {
  const first = n % 10 === 0 ? 700 - ((n / 10) % LEGS) : (n * 37) % POINTS;
  const legs = Array.from({ length: LEGS }, (_, leg) => {
    const [from, leaves] = [first + leg, (n * 613 + leg * 360) % 86_400];
    return `            <ElementTrasa Ajustari="0" CodStaDest="${from + 1}" CodStaOrigine="${from}" DenStaDestinatie="Staţia ${from + 1}"
                DenStaOrigine="Staţia ${from}" Km="5400" Lungime="200" OraP="${leaves}" OraS="${leaves + 300}" Rci="R" Rco="R" Restrictie="0"
                Secventa="${leg + 1}" StationareSecunde="60" TipOprire="C" Tonaj="300" VitezaLivret="100"/>`;
  });
  return `<Tren CategorieTren="R" Numar="${1000 + n}" Operator="1"><Trase><Trasa>\n${legs.join('\n')}\n</Trasa></Trase><RestrictiiTren>
    <CalendarTren DeLa="20301215" PinaLa="20311213" Tip="Da" Zile="${n % 3 === 0 ? 287 : 383}"/></RestrictiiTren></Tren>\n`;
}

function timetableXml(): string {
  let trains = '';
  for (let n = 0; trains.length < BYTES; n++) trains += trainXml(n);
  return `<XmlIf><XmlMts><Mt MtValabilDeLa="20301215" MtValabilPinaLa="20311213"><Trenuri>${trains}</Trenuri></Mt></XmlMts></XmlIf>`;
}

export async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'pgl-bench-'));
  const file = join(folder, 'timetable.xml');
  const run = (kind: string): { ms: number; megabytes: number; count: number } =>
    JSON.parse(
      execFileSync(process.execPath, [join(import.meta.dirname, '..', 'import-run.ts'), kind, file, '700'], {
        encoding: 'utf8',
      }),
    );
  try {
    writeFileSync(file, timetableXml());
    // In turns, so that a busy spell of the machine slows both alike.
    const pairs = Array.from({ length: RUNS }, () => ({ bare: run('bare'), whole: run('import') }));
    assert(
      pairs.every(({ whole }) => whole.count > 150),
      'The import did not give the station its trains.',
    );
    return [
      { key: 'importRatio', value: median(pairs.map(({ bare, whole }) => whole.ms / bare.ms)), budget: 1.5 },
      { key: 'importMb', value: Math.max(...pairs.map(({ whole }) => whole.megabytes)), budget: 300 },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
