// What is known of a PDF's signatures, and of the keys that make them.
import { type Message, msg } from './messages/index.ts';
import { SIGNER_ROLES, type SignerRole } from './plan/vocabulary.ts';

export interface CertificateFacts {
  name: string;
  issuer: string;
  selfSigned: boolean;
  /** ISO 8601. */
  validTo: string;
  /** SHA-256, in pairs of hexadecimal digits parted by colons. */
  fingerprint: string;
}

export interface SignatureReport {
  /** Null for a signature that another program put outside the four cells. */
  role: SignerRole | null;
  signer: string;
  /** The signature matches the bytes that it covers. */
  valid: boolean;
  /** Its certificate is one that the user has added, or leads to one. */
  trusted: boolean;
  /** ISO 8601, by the signer's own clock. */
  signedAt: string | null;
  /** Null where the signature is too damaged to give one. `der` is in base 64. */
  certificate: (CertificateFacts & { der: string }) | null;
}

export interface Verification {
  /** Every signature is valid, and nothing but further signatures has been added since the first. */
  intact: boolean;
  /** In the order in which they were made. */
  signatures: SignatureReport[];
  /** Why it is not intact. */
  problems: Message[];
}

/** A certificate on a PKCS#11 token, as it can be read before the PIN is given. */
export interface TokenCertificate extends CertificateFacts {
  /** The path of the token's driver. */
  module: string;
  /** The token's label. */
  token: string;
}

/** Says what is out of the order of art. 12(5), if signing as `role` now would be. */
export function orderWarning(
  signatures: readonly Pick<SignatureReport, 'role'>[],
  role: SignerRole,
): Message | undefined {
  const isSigned = (other: SignerRole): boolean => signatures.some((signature) => signature.role === other);
  const place = SIGNER_ROLES.indexOf(role);
  const missing = SIGNER_ROLES.slice(0, place).find((other) => !isSigned(other));
  const later = SIGNER_ROLES.slice(place + 1).find(isSigned);
  const params = (other: SignerRole): Message['params'] => ({
    role: msg(`signer.${role}`),
    other: msg(`signer.${other}`),
  });
  return missing ? msg('approval.tooEarly', params(missing)) : later && msg('approval.tooLate', params(later));
}

export function verdictOf({ intact, signatures }: Verification): Message {
  const isSigned = signatures.length > 0;
  return msg(
    intact
      ? isSigned
        ? 'approval.intact'
        : 'approval.noSignatures'
      : isSigned
        ? 'approval.changed'
        : 'approval.altered',
  );
}

export function standingOf({ valid, trusted, certificate }: SignatureReport): Message {
  if (!valid || !certificate) return msg('approval.invalid');
  const kind = certificate.selfSigned ? 'selfSigned' : 'issued';
  return msg(`approval.${kind}.${trusted ? 'trusted' : 'unknown'}`, { issuer: certificate.issuer });
}

/** One person may hold two roles, so this is a remark for the reviewer and not a fault. */
export function sharedCertificates(signatures: readonly SignatureReport[]): Message[] {
  return signatures.flatMap(({ role, certificate }, n) => {
    const earlier = signatures.slice(0, n).find((it) => it.role && it.certificate?.der === certificate?.der)?.role;
    return role && certificate && earlier
      ? msg('approval.sameCertificate', { first: msg(`signer.${earlier}`), second: msg(`signer.${role}`) })
      : [];
  });
}
