import { InputError, msg } from '../../shared/messages/index.ts';
import type { SignerRole } from '../../shared/plan/vocabulary.ts';
import { fold } from '../../shared/text.ts';
import { approve, type Key } from '../documents/approve.ts';
import { readBytes, requireNotAmong, writeOutput } from '../files.ts';
import { nameIn } from '../signing/identity.ts';
import { openP12 } from '../signing/p12.ts';
import { certificatesOnTokens } from '../signing/token-choice.ts';
import { withToken } from '../signing/token.ts';
import { agrees, secret } from './questions.ts';
import { EXIT, type Terminal } from './terminal.ts';

interface Options {
  role: SignerRole;
  p12?: string;
  /** A driver's path, or true to look for one. */
  token?: string | true;
  certificate?: string;
  yes?: boolean;
  output: string;
}

function fileKey(terminal: Terminal, file: string): Key {
  return async (use) => {
    const bytes = await readBytes(file);
    return use(await openP12(bytes, file, await secret('PGL_P12_PASSWORD', terminal.t('cli.password', { file }))));
  };
}

function tokenKey(terminal: Terminal, { token, certificate = '' }: Options): Key {
  return async (use) => {
    const all = await certificatesOnTokens(token === true ? undefined : token);
    const [only, another] = all.filter(({ name, fingerprint }) =>
      fold(`${name} ${fingerprint}`).includes(fold(certificate)),
    );
    if (!only || another) {
      const choices = all.map(({ name, fingerprint }) => msg('cli.certificateChoice', { name, fingerprint }));
      throw new InputError(msg('cli.chooseCertificate'), choices);
    }
    return withToken({ ...only, pin: await secret('PGL_TOKEN_PIN', terminal.t('cli.pin', { name: only.name })) }, use);
  };
}

export async function sign(terminal: Terminal, file: string, options: Options): Promise<number> {
  const { role, p12, token, yes, output } = options;
  if ((p12 === undefined) === (token === undefined)) throw new InputError(msg('cli.oneKey'));
  if (p12) await requireNotAmong(output, [p12]);
  const key = p12 === undefined ? tokenKey(terminal, options) : fileKey(terminal, p12);
  let signer = '';
  const signed = await approve(await readBytes(file), file, {
    role,
    key: (use) =>
      key((identity) => {
        signer = nameIn(identity.certificate, 'subject');
        return use(identity);
      }),
    async confirm(warning) {
      if (yes || (await agrees(`${terminal.t(warning)} ${terminal.t('cli.signAnyway')}`))) return;
      throw new InputError(warning, [msg('cli.useYes')]);
    },
  });
  await writeOutput(output, signed);
  terminal.tell(terminal.t('cli.signed', { file: output, role: msg(`signer.${role}`), signer }));
  return EXIT.fine;
}
