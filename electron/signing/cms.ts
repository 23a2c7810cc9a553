import { type PdfDict, PdfNumber, type PdfArray } from '@libpdf/core';
import { createHash, X509Certificate } from 'node:crypto';
import {
  AlgorithmIdentifier,
  type Attribute,
  BasicConstraints,
  Certificate,
  ContentInfo,
  IssuerAndSerialNumber,
  SignedData,
} from 'pkijs';
import { factsOf } from './identity.ts';

const SIGNING_TIME = '1.2.840.113549.1.9.5';
const SIGNING_CERTIFICATE_V2 = '1.2.840.113549.1.9.16.2.47';
const TIME_STAMP_INFO = '1.2.840.113549.1.9.16.1.4';
const DIGESTS: Record<string, string> = {
  '1.3.14.3.2.26': 'sha1',
  '2.16.840.1.101.3.4.2.1': 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
};

/** What a signature's value holds, whether or not it is true. */
export interface Cms {
  signer: X509Certificate | undefined;
  certificates: X509Certificate[];
  time: Date | undefined;
  isTimeStamp: boolean;
  matches(covered: Uint8Array): Promise<boolean>;
}

export function numbersIn(array: PdfArray | undefined): number[] {
  return array?.toArray().map((item) => (item instanceof PdfNumber ? item.value : NaN)) ?? [];
}

export function coveredBytes(file: Uint8Array, range: readonly number[]): Buffer {
  const [start = 0, firstLength = 0, second = 0, secondLength = 0] = range;
  return Buffer.concat([file.subarray(start, start + firstLength), file.subarray(second, second + secondLength)]);
}

/** Throws for a damaged certificate. Node accepts some that fail only when their dates or names are asked for. */
export function parseCertificate(der: Uint8Array): X509Certificate {
  const certificate = new X509Certificate(der);
  // This must throw first: reading the names of a certificate with a broken key crashes the whole process.
  void certificate.publicKey;
  factsOf(certificate);
  return certificate;
}

/** In place of Node's `ca`, which under Electron's BoringSSL holds for any certificate of version 1. */
export function constraintsOf({ raw }: X509Certificate): BasicConstraints | undefined {
  const { extensions = [] } = Certificate.fromBER(new Uint8Array(raw));
  return extensions.map(({ parsedValue }) => parsedValue).find((value) => value instanceof BasicConstraints);
}

const toX509 = (certificate: Certificate): X509Certificate =>
  parseCertificate(Buffer.from(certificate.toSchema().toBER()));

/** Electron knows fewer curves than Node, and an issuer's certificate that it cannot read leaves the signature valid. */
function readable(certificate: Certificate): X509Certificate | [] {
  try {
    return toX509(certificate);
  } catch {
    return [];
  }
}

function attribute({ signerInfos }: SignedData, type: string): Attribute['values'][number] {
  return signerInfos[0]?.signedAttrs?.attributes.find((other) => other.type === type)?.values[0];
}

/** The certificates travel unsigned, so one could be exchanged for another with the same key and a different name. */
function isPromised(data: SignedData, certificate: X509Certificate): boolean {
  const promise = attribute(data, SIGNING_CERTIFICATE_V2);
  if (!promise) return true;
  const [first, second] = promise.valueBlock.value[0].valueBlock.value[0].valueBlock.value;
  const digest = first.idBlock.isConstructed && DIGESTS[new AlgorithmIdentifier({ schema: first }).algorithmId];
  const hash = createHash(digest || 'sha256').update(certificate.raw);
  return hash.digest().equals((digest ? second : first).valueBlock.valueHexView);
}

function hasSoundEnvelope({ signerInfos, digestAlgorithms, encapContentInfo }: SignedData): boolean {
  const { eContentType, eContent } = encapContentInfo;
  return (
    signerInfos.length === 1 &&
    digestAlgorithms.some(({ algorithmId }) => algorithmId === signerInfos[0]?.digestAlgorithm.algorithmId) &&
    // Given a signature that carries its own content, the library would check that instead of the file.
    (eContentType === TIME_STAMP_INFO || (eContentType === ContentInfo.DATA && !eContent))
  );
}

/** Undefined for anything that is not CMS signed data. Zeros may follow it. */
export function readCms(bytes: Uint8Array): Cms | undefined {
  try {
    const { content, contentType } = ContentInfo.fromBER(new Uint8Array(bytes));
    if (contentType !== ContentInfo.SIGNED_DATA) return undefined;
    const data = new SignedData({ schema: content });
    const carried = (data.certificates ?? []).filter((item) => item instanceof Certificate);
    const id = data.signerInfos[0]?.sid;
    const own = carried.find(({ issuer, serialNumber, extensions }) =>
      id instanceof IssuerAndSerialNumber
        ? issuer.isEqual(id.issuer) && serialNumber.isEqual(id.serialNumber)
        : extensions?.some(
            ({ extnID, parsedValue }) =>
              extnID === '2.5.29.14' &&
              Buffer.from(parsedValue.valueBlock.valueHexView).equals(id?.valueBlock.valueHexView ?? Buffer.of()),
          ),
    );
    const signer = own && toX509(own);
    return {
      signer,
      certificates: carried.flatMap(readable),
      time: attribute(data, SIGNING_TIME)?.toDate(),
      isTimeStamp: data.encapContentInfo.eContentType === TIME_STAMP_INFO,
      async matches(covered) {
        try {
          if (!signer || !hasSoundEnvelope(data) || !isPromised(data, signer)) return false;
          if (bytes.subarray(lengthOf(bytes)).some(Boolean)) return false;
          // The key that is checked must be the one in the certificate that is reported.
          data.certificates = [own];
          return await data.verify({ signer: 0, data: new Uint8Array(covered).buffer, checkChain: false });
        } catch {
          return false;
        }
      },
    };
  } catch {
    return undefined;
  }
}

/** The length of the BER value at the start of `bytes`, with its header. */
function lengthOf(bytes: Uint8Array): number {
  const first = bytes[1] ?? 0;
  if (first < 0x80) return 2 + first;
  const digits = bytes.subarray(2, 2 + first - 0x80);
  if (digits.length > 0) return 2 + digits.length + digits.reduce((sum, digit) => sum * 256 + digit, 0);
  // With no stated length, the parts run until a zero.
  let end = 2;
  while (bytes[end]) end += lengthOf(bytes.subarray(end));
  return end + 2;
}

/** Whether the signature matches the bytes that it says it covers. It says nothing of who issued the certificate. */
export async function signatureMatches(file: Uint8Array, signature: PdfDict): Promise<boolean> {
  const cms = readCms(signature.getString('Contents')?.bytes ?? Buffer.of());
  return cms?.matches(coveredBytes(file, numbersIn(signature.getArray('ByteRange')))) ?? false;
}
