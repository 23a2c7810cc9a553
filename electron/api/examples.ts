import { join } from 'node:path';
import type { Example } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { readBytes } from '../files.ts';
import { EXAMPLES_FOLDER } from '../paths.ts';

const EXAMPLE_IDS = ['valea-teiului', 'podu-morii-triaj'];

export async function readExample(id: string): Promise<Plan> {
  if (!EXAMPLE_IDS.includes(id)) throw new InputError(msg('error.request'));
  return readPlan(await readBytes(join(EXAMPLES_FOLDER, `${id}.pgl`)), `${id}.pgl`);
}

export function listExamples(): Promise<Example[]> {
  return Promise.all(
    EXAMPLE_IDS.map(async (id) => {
      const { station, trains } = await readExample(id);
      return { id, name: station.name, trains: trains.length, lines: station.lines.length };
    }),
  );
}
