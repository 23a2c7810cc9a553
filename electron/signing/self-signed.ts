// A key and a certificate for someone who has none from a provider.
import * as asn1 from 'asn1js';
import { createHash, randomBytes } from 'node:crypto';
import * as pki from 'pkijs';
import { InputError, msg } from '../../shared/messages/index.ts';

const OID = {
  commonName: '2.5.4.3',
  unit: '2.5.4.11',
  keyIdentifier: '2.5.29.14',
  keyUsage: '2.5.29.15',
  basicConstraints: '2.5.29.19',
  keyBag: '1.2.840.113549.1.12.10.1.2',
  certificateBag: '1.2.840.113549.1.12.10.1.3',
  localKeyId: '1.2.840.113549.1.9.21',
};
const KEY = {
  name: 'RSASSA-PKCS1-v1_5',
  modulusLength: 3072,
  publicExponent: Uint8Array.of(1, 0, 1),
  hash: 'SHA-256',
};
const UNIT = 'Certificat autosemnat (self-signed)';
/** RFC 5280, ub-common-name. */
const MAX_NAME = 64;
const YEARS = 5;
/** The key may be used at once on a computer whose clock is behind. */
const BACKDATED_MS = 24 * 3600 * 1000;
/** Slows the guessing of passwords, and stays below the count at which Windows refuses a file. */
const ITERATIONS = 200_000;

function subjectFor(name: string): pki.RelativeDistinguishedNames {
  // Given a list, pkijs would put both attributes in one set, which other programs show as "OU=…+CN=…".
  const part = (type: string, value: string): asn1.Set =>
    new asn1.Set({
      value: [new pki.AttributeTypeAndValue({ type, value: new asn1.Utf8String({ value }) }).toSchema()],
    });
  const parts = new asn1.Sequence({ value: [part(OID.unit, UNIT), part(OID.commonName, name)] });
  return pki.RelativeDistinguishedNames.fromBER(parts.toBER());
}

function keyIdOf({ subjectPublicKeyInfo }: pki.Certificate): asn1.OctetString {
  const key = subjectPublicKeyInfo.subjectPublicKey.valueBlock.valueHexView;
  return new asn1.OctetString({ valueHex: createHash('sha256').update(key).digest().subarray(0, 20) });
}

async function certify(name: string, { publicKey, privateKey }: CryptoKeyPair): Promise<pki.Certificate> {
  const subject = subjectFor(name);
  // The first byte keeps the number positive and its encoding minimal.
  const serialNumber = new asn1.Integer({ valueHex: Uint8Array.of(1, ...randomBytes(16)) });
  const certificate = new pki.Certificate({ version: 2, serialNumber, subject, issuer: subject });
  const start = new Date(Date.now() - BACKDATED_MS);
  const end = new Date(start);
  end.setUTCFullYear(end.getUTCFullYear() + YEARS);
  certificate.notBefore.value = start;
  certificate.notAfter.value = end;
  await certificate.subjectPublicKeyInfo.importKey(publicKey);

  const signingOnly = new asn1.BitString({ valueHex: Uint8Array.of(0b1100_0000), unusedBits: 6 });
  const notAuthority = new pki.BasicConstraints({ cA: false }).toSchema();
  certificate.extensions = [
    new pki.Extension({ extnID: OID.basicConstraints, critical: true, extnValue: notAuthority.toBER() }),
    new pki.Extension({ extnID: OID.keyUsage, critical: true, extnValue: signingOnly.toBER() }),
    new pki.Extension({ extnID: OID.keyIdentifier, extnValue: keyIdOf(certificate).toBER() }),
  ];
  await certificate.sign(privateKey, KEY.hash);
  return certificate;
}

async function encryptKey(key: CryptoKey, password: ArrayBuffer): Promise<pki.PKCS8ShroudedKeyBag> {
  const encrypted = await pki.getCrypto(true).encryptEncryptedContentInfo({
    password,
    contentType: pki.ContentInfo.DATA,
    contentToEncrypt: await crypto.subtle.exportKey('pkcs8', key),
    contentEncryptionAlgorithm: { name: 'AES-CBC', length: 256 } as pki.ContentEncryptionAlgorithm,
    hmacHashAlgorithm: 'SHA-256',
    iterationCount: ITERATIONS,
  });
  return new pki.PKCS8ShroudedKeyBag({
    encryptionAlgorithm: encrypted.contentEncryptionAlgorithm,
    // pkijs cuts the bytes into pieces, which readers that accept only DER refuse.
    encryptedData: new asn1.OctetString({ valueHex: encrypted.getEncryptedContent() }),
  });
}

async function pack(certificate: pki.Certificate, key: CryptoKey, password: ArrayBuffer): Promise<Uint8Array> {
  const bagAttributes = [new pki.Attribute({ type: OID.localKeyId, values: [keyIdOf(certificate)] })];
  const safeContents = [
    new pki.SafeBag({
      bagId: OID.certificateBag,
      bagValue: new pki.CertBag({ parsedValue: certificate }),
      bagAttributes,
    }),
    new pki.SafeBag({ bagId: OID.keyBag, bagValue: await encryptKey(key, password), bagAttributes }),
    // The key is already encrypted and the certificate is public, so neither needs a further layer.
  ].map((bag) => ({ privacyMode: 0, value: new pki.SafeContents({ safeBags: [bag] }) }));
  const authenticatedSafe = new pki.AuthenticatedSafe({ parsedValue: { safeContents } });
  await authenticatedSafe.makeInternalValues({ safeContents: [{}, {}] });

  const file = new pki.PFX({ parsedValue: { integrityMode: 0, authenticatedSafe } });
  await file.makeInternalValues({
    password,
    iterations: ITERATIONS,
    pbkdf2HashAlgorithm: 'SHA-256',
    hmacHashAlgorithm: 'SHA-256',
  });
  return new Uint8Array(file.toSchema().toBER());
}

/** The bytes of a PKCS#12 file with a new key and a self-signed certificate in this name. */
export async function createIdentity(name: string, password: string): Promise<Uint8Array> {
  const holder = name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (!holder) throw new InputError(msg('key.noName'));
  if ([...holder].length > MAX_NAME) throw new InputError(msg('key.longName', { max: MAX_NAME }));
  const keys = await crypto.subtle.generateKey(KEY, true, ['sign', 'verify']);
  return pack(await certify(holder, keys), keys.privateKey, new TextEncoder().encode(password).buffer);
}
