import { P12Signer } from '@libpdf/core';
import { randomBytes, verify } from 'node:crypto';
import { PFX } from 'pkijs';
import { InputError, msg } from '../../shared/messages/index.ts';
import { parseCertificate } from './cms.ts';
import { type Identity, requireValidNow } from './identity.ts';

function isPkcs12(bytes: Uint8Array): boolean {
  try {
    return Boolean(PFX.fromBER(new Uint8Array(bytes)));
  } catch {
    return false;
  }
}

export async function openP12(bytes: Uint8Array, file: string, password: string): Promise<Identity> {
  const notP12 = new InputError(msg('sign.notP12', { file }));
  if (!isPkcs12(bytes)) throw notP12;
  const key = await P12Signer.create(new Uint8Array(bytes), password, { buildChain: false }).catch((error: Error) => {
    // The library reports a wrong password as broken data, but the file's structure has just been found sound.
    throw /^(No private key|No certificates|Unsupported key)/.test(error.message)
      ? notP12
      : new InputError(msg('sign.wrongPassword', { file }));
  });

  // The library takes the first certificate for the holder's, though some files put the issuer's first.
  const certificates = [key.certificate, ...key.certificateChain].map((der) => parseCertificate(der));
  const probe = randomBytes(32);
  const signature = await key.sign(probe, 'SHA-256');
  const certificate = certificates.find(
    ({ publicKey }) =>
      /^(rsa|ec)$/.test(publicKey.asymmetricKeyType ?? '') && verify('sha256', probe, publicKey, signature),
  );
  if (!certificate) throw notP12;
  requireValidNow(certificate, file);

  return {
    certificate,
    signer: {
      certificate: new Uint8Array(certificate.raw),
      certificateChain: certificates.filter((other) => other !== certificate).map(({ raw }) => new Uint8Array(raw)),
      keyType: key.keyType,
      signatureAlgorithm: key.signatureAlgorithm,
      sign: (data, algorithm) => key.sign(data, algorithm),
    },
  };
}
