// A signature as a step of the approval (art. 12(5)). All is checked before the key is asked for.
import { InputError, type Message, msg } from '../../shared/messages/index.ts';
import type { SignerRole } from '../../shared/plan/vocabulary.ts';
import { orderWarning } from '../../shared/signatures.ts';
import type { Identity } from '../signing/identity.ts';
import { signPdf } from '../signing/sign.ts';
import { inspectPdf } from './inspect.ts';

/** Lends a key for one signature: a token must be logged out of afterwards. */
export type Key = (use: (identity: Identity) => Promise<Uint8Array>) => Promise<Uint8Array>;

export interface Approval {
  role: SignerRole;
  key: Key;
  /** Called for a signature out of order, and throws unless the user agrees. */
  confirm(warning: Message): Promise<void>;
}

export async function approve(bytes: Uint8Array, file: string, { role, key, confirm }: Approval): Promise<Uint8Array> {
  const { intact, signatures, problems } = await inspectPdf(bytes, file);
  if (!intact) throw new InputError(msg('document.notSignable', { file }), problems);
  if (signatures.some((signature) => signature.role === role)) {
    throw new InputError(msg('sign.filled', { file, role: msg(`signer.${role}`) }));
  }
  const warning = orderWarning(signatures, role);
  if (warning) await confirm(warning);
  return key((identity) => signPdf(bytes, file, role, identity));
}
