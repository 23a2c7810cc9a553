import askPassword from '@inquirer/password';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { SignerRole } from '../../shared/plan/vocabulary.ts';
import { readBytes, requireNotAmong, writeOutput } from '../files.ts';
import { nameIn } from '../signing/identity.ts';
import { openP12 } from '../signing/p12.ts';
import { signPdf } from '../signing/sign.ts';
import { EXIT, type Terminal } from './terminal.ts';

/** Never an option, since other users of the computer can read a command line. */
async function password(terminal: Terminal, file: string): Promise<string> {
  if (process.env.PGL_P12_PASSWORD !== undefined) return process.env.PGL_P12_PASSWORD;
  const missing = new InputError(msg('cli.noPassword'));
  if (!process.stdin.isTTY) throw missing;
  return askPassword({ message: terminal.t('cli.password', { file }), mask: true }, { output: process.stderr }).catch(
    () => Promise.reject(missing),
  );
}

export async function sign(
  terminal: Terminal,
  file: string,
  { role, p12, output }: { role: SignerRole; p12: string; output: string },
): Promise<number> {
  await requireNotAmong(output, [p12]);
  const pdf = await readBytes(file);
  const identity = await openP12(await readBytes(p12), p12, await password(terminal, p12));
  await writeOutput(output, await signPdf(pdf, file, role, identity));
  terminal.tell(
    terminal.t('cli.signed', {
      file: output,
      role: msg(`signer.${role}`),
      signer: nameIn(identity.certificate, 'subject'),
    }),
  );
  return EXIT.fine;
}
