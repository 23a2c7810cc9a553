// The certificates on a token: which of them sign, and who issued them.
import { BitString } from 'asn1js';
import type { X509Certificate } from 'node:crypto';
import { Certificate } from 'pkijs';
import { constraintsOf, parseCertificate } from './cms.ts';
import { CKA, findObjects, readAttribute, type Session } from './token-session.ts';

const CKO_CERTIFICATE = 1;
const KEY_USAGE = '2.5.29.15';
/** digitalSignature and nonRepudiation. */
const SIGNING_USES = 0b1100_0000;

export interface StoredCertificate {
  certificate: X509Certificate;
  /** Its private key has the same one. */
  id: Buffer;
}

export interface SigningCertificate extends StoredCertificate {
  /** As many as the token holds, the nearest first. */
  issuers: X509Certificate[];
}

function parse(der: Buffer): X509Certificate | undefined {
  try {
    return parseCertificate(der);
  } catch {
    return undefined;
  }
}

function maySign(certificate: X509Certificate): boolean {
  try {
    if (constraintsOf(certificate)?.cA || !/^(rsa|ec)$/.test(certificate.publicKey.asymmetricKeyType ?? ''))
      return false;
    // Node's `keyUsage` is the extended usage, not this one.
    const { extensions } = Certificate.fromBER(new Uint8Array(certificate.raw));
    const usage: unknown = extensions?.find(({ extnID }) => extnID === KEY_USAGE)?.parsedValue;
    return !(usage instanceof BitString) || ((usage.valueBlock.valueHexView[0] ?? 0) & SIGNING_USES) !== 0;
  } catch {
    // One unreadable certificate must not hide the others.
    return false;
  }
}

function issuersOf(certificate: X509Certificate, candidates: X509Certificate[]): X509Certificate[] {
  const others = candidates.filter((other) => !other.raw.equals(certificate.raw));
  const issuer = others.find((other) => certificate.checkIssued(other) && certificate.verify(other.publicKey));
  return issuer ? [issuer, ...issuersOf(issuer, others)] : [];
}

export async function signingCertificates(session: Session): Promise<SigningCertificate[]> {
  const stored: StoredCertificate[] = [];
  for (const object of await findObjects(session, [[CKA.CLASS, CKO_CERTIFICATE]])) {
    const certificate = parse(await readAttribute(session, object, CKA.VALUE));
    if (certificate) stored.push({ certificate, id: await readAttribute(session, object, CKA.ID) });
  }
  const all = stored.map(({ certificate }) => certificate);
  return stored
    .filter(({ certificate }) => maySign(certificate))
    .map((entry) => ({ ...entry, issuers: issuersOf(entry.certificate, all) }));
}
