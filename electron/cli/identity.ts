import { existsSync } from 'node:fs';
import { InputError, msg } from '../../shared/messages/index.ts';
import { writeOutput } from '../files.ts';
import { createIdentity } from '../signing/self-signed.ts';
import { secret } from './questions.ts';
import { EXIT, type Terminal } from './terminal.ts';

const OWNER_ONLY = 0o600;

export async function identity(
  terminal: Terminal,
  { name, output }: { name: string; output: string },
): Promise<number> {
  // A key that is written over cannot be made again.
  if (existsSync(output)) throw new InputError(msg('cli.keyExists', { file: output }));
  const password = await secret('PGL_P12_PASSWORD', terminal.t('cli.password', { file: output }));
  if (password !== (await secret('PGL_P12_PASSWORD', terminal.t('cli.passwordAgain')))) {
    throw new InputError(msg('identity.mismatch'));
  }
  await writeOutput(output, await createIdentity(name, password), OWNER_ONLY);
  terminal.tell(terminal.t('cli.identityMade', { file: output, name }), terminal.t('identity.warning'));
  return EXIT.fine;
}
