// Whom the user trusts. Revocation and trusted time would need a network, so neither is checked.
import type { X509Certificate } from 'node:crypto';
import { InputError, msg } from '../../shared/messages/index.ts';
import { constraintsOf, parseCertificate, readCms } from './cms.ts';
import { validityOf } from './identity.ts';

const PEM_BLOCK = /-----BEGIN (?:(?:X509 |TRUSTED )?CERTIFICATE|PKCS7|CMS)-----([^-]*)/g;

function certificatesIn(der: Uint8Array): X509Certificate[] {
  try {
    return readCms(der)?.certificates ?? [parseCertificate(der)];
  } catch {
    return [];
  }
}

/** Every certificate in a PEM, DER or PKCS#7 file. */
export function readCertificates(bytes: Uint8Array, file: string): X509Certificate[] {
  const blocks = [...Buffer.from(bytes).toString('latin1').matchAll(PEM_BLOCK)];
  const parts = blocks.length > 0 ? blocks.map(([, body = '']) => Buffer.from(body, 'base64')) : [bytes];
  const found = parts.map(certificatesIn);
  if (found.some(({ length }) => length === 0)) throw new InputError(msg('verify.notCertificate', { file }));
  return found.flat();
}

/** How many authorities `issuer` allows between itself and a signer. */
function authoritiesAllowedBelow(issuer: X509Certificate): number {
  const limit = constraintsOf(issuer)?.pathLenConstraint;
  return typeof limit === 'number' ? limit : Infinity;
}

function hasIssued(issuer: X509Certificate, certificate: X509Certificate, authoritiesBelow: number): boolean {
  try {
    return (
      constraintsOf(issuer)?.cA === true &&
      certificate.checkIssued(issuer) &&
      certificate.verify(issuer.publicKey) &&
      authoritiesBelow <= authoritiesAllowedBelow(issuer)
    );
  } catch {
    return false;
  }
}

/** Whether `signer` is among `trusted` or leads to one of them through `carried`, all being valid at `time`. */
export function isTrusted(
  signer: X509Certificate,
  carried: readonly X509Certificate[],
  trusted: readonly X509Certificate[],
  time: Date,
): boolean {
  const isCurrent = (one: X509Certificate): boolean => validityOf(one).from <= time && time <= validityOf(one).to;
  let unused = [...trusted, ...carried].filter(isCurrent);
  let level = [signer].filter(isCurrent);
  for (let depth = 0; level.length > 0; depth++) {
    if (level.some(({ raw }) => trusted.some((anchor) => anchor.raw.equals(raw)))) return true;
    const issuers = unused.filter((issuer) => level.some((certificate) => hasIssued(issuer, certificate, depth)));
    unused = unused.filter((certificate) => !issuers.includes(certificate));
    level = issuers;
  }
  return false;
}
