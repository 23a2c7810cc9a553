import type { Signer } from '@libpdf/core';
import type { X509Certificate } from 'node:crypto';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { CertificateFacts } from '../../shared/signatures.ts';

/** A key that can sign, with the certificate that names its holder. */
export interface Identity {
  signer: Signer;
  certificate: X509Certificate;
}

export function nameIn(certificate: X509Certificate, which: 'subject' | 'issuer'): string {
  const { CN, O } = certificate.toLegacyObject()[which] ?? {};
  return [CN ?? O ?? certificate[which] ?? ''].flat().join(', ');
}

export function isSelfSigned(certificate: X509Certificate): boolean {
  return certificate.subject === certificate.issuer;
}

/** From the texts: for an impossible date, Node's own `validToDate` is whatever lay in memory. */
export function validityOf({ validFrom, validTo }: X509Certificate): Record<'from' | 'to', Date> {
  return { from: new Date(validFrom), to: new Date(validTo) };
}

export function factsOf(certificate: X509Certificate): CertificateFacts {
  return {
    name: nameIn(certificate, 'subject'),
    issuer: nameIn(certificate, 'issuer'),
    selfSigned: isSelfSigned(certificate),
    validTo: validityOf(certificate).to.toISOString(),
    fingerprint: certificate.fingerprint256,
  };
}

export function formatDate(date: Date): string {
  return date.toLocaleDateString('ro-RO', { day: '2-digit', month: '2-digit', year: 'numeric' });
}

export function requireValidNow(certificate: X509Certificate, file: string): void {
  const { from, to } = validityOf(certificate);
  const now = new Date();
  if (now > to) throw new InputError(msg('sign.expired', { file, date: formatDate(to) }));
  if (now < from) throw new InputError(msg('sign.notYetValid', { file, date: formatDate(from) }));
}
