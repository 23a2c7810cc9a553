// Signs with a key that never leaves its token.
import type { Signer } from '@libpdf/core';
import { createHash } from 'node:crypto';
import { createCMSECDSASignature } from 'pkijs';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { SigningCertificate } from './token-certificates.ts';
import { logIn } from './token-login.ts';
import { CKA, findObjects, must, readAttribute, readList, type Session, tokenInfo } from './token-session.ts';

const CKO_PRIVATE_KEY = 3;
const MAX_SIGNATURE_BYTES = 1024;

/** `hashing` is the CKM_ mechanism that computes SHA-256 itself; `raw` takes `prefix` and the digest. */
const RSA = {
  names: { keyType: 'RSA', signatureAlgorithm: 'RSASSA-PKCS1-v1_5' },
  keyType: 0,
  hashing: 0x40,
  raw: 0x1,
  // The start of a DigestInfo: RFC 8017, section 9.2.
  prefix: Buffer.from('3031300d060960864801650304020105000420', 'hex'),
} as const;
const EC = {
  names: { keyType: 'EC', signatureAlgorithm: 'ECDSA' },
  keyType: 3,
  hashing: 0x1044,
  raw: 0x1041,
  prefix: Buffer.of(),
} as const;

/** The session must be logged in: private keys are hidden until then. */
export async function withSigner<T>(
  session: Session,
  { certificate, id, issuers }: SigningCertificate,
  pin: string,
  use: (signer: Signer) => Promise<T>,
): Promise<T> {
  const { driver, handle, slot } = session;
  const kind = certificate.publicKey.asymmetricKeyType === 'rsa' ? RSA : EC;
  const [key] = await findObjects(session, [
    [CKA.CLASS, CKO_PRIVATE_KEY],
    [CKA.KEY_TYPE, kind.keyType],
    [CKA.ID, id],
    [CKA.SIGN, Buffer.of(1)],
  ]);
  if (key === undefined) throw new InputError(msg('token.noKey', { token: (await tokenInfo(session)).label }));
  const asksEachTime = (await readAttribute(session, key, CKA.ALWAYS_AUTHENTICATE)).some(Boolean);
  const hashes = (await readList(driver, 'C_GetMechanismList', slot)).includes(kind.hashing);

  const signOnToken = async (data: Uint8Array): Promise<Uint8Array> => {
    const input = hashes ? data : Buffer.concat([kind.prefix, createHash('sha256').update(data).digest()]);
    await must(driver, 'C_SignInit', handle, { type: hashes ? kind.hashing : kind.raw }, key);
    if (asksEachTime) await logIn(session, pin, 'signature');
    // The length is not asked for first: on some tokens that call uses up the PIN just given.
    const output = new Uint8Array(MAX_SIGNATURE_BYTES);
    const length = [output.length];
    await must(driver, 'C_Sign', handle, input, input.length, output, length);
    const signature = output.slice(0, length[0]);
    return kind === RSA ? signature : new Uint8Array(createCMSECDSASignature(signature.buffer));
  };

  // Each signature waits for the one before and shares its failure, so a refused PIN is never sent again.
  let latest = Promise.resolve<Uint8Array>(new Uint8Array());
  let isOpen = true;
  try {
    return await use({
      ...kind.names,
      certificate: new Uint8Array(certificate.raw),
      certificateChain: issuers.map(({ raw }) => new Uint8Array(raw)),
      sign: async (data, algorithm) => {
        if (!isOpen) throw new Error('The token has been closed.');
        if (algorithm !== 'SHA-256') throw new Error(`Tokens are used with SHA-256, not ${algorithm}.`);
        return (latest = latest.then(() => signOnToken(data)));
      },
    });
  } finally {
    isOpen = false;
    await latest.catch(() => undefined);
  }
}
