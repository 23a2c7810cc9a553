// Keys are made when the tests run, so that none is ever committed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface IdentityOptions {
  name: string;
  password: string;
  key?: 'rsa' | 'p256' | 'ed25519';
  /** `YYYYMMDD`. */
  validFrom?: string;
  validTo?: string;
  /** The name of an authority that issues the certificate; without one it is self-signed. */
  issuer?: string;
  issuerFirst?: boolean;
  /** Triple DES and SHA-1, as older Windows versions export. */
  legacy?: boolean;
  withoutKey?: boolean;
}

const NEW_KEY = { rsa: 'rsa:2048', p256: 'ec -pkeyopt ec_paramgen_curve:P-256', ed25519: 'ed25519' };

// `openssl ca` is the one command that sets both dates in every OpenSSL version.
const AUTHORITY = `[ca]
default_ca = own
[own]
database = index.txt
new_certs_dir = .
rand_serial = yes
default_md = default
policy = names
x509_extensions = signing
[names]
commonName = supplied
[signing]
keyUsage = digitalSignature, nonRepudiation
`;

/** Makes a PKCS#12 file under `folder` and returns its path. */
export function makeP12(folder: string, options: IdentityOptions): string {
  const { name, password, key = 'rsa', validFrom = '20200101', validTo = '20990101', issuer } = options;
  const cwd = mkdtempSync(join(folder, 'identity-'));
  const openssl = (words: string, ...rest: string[]): unknown =>
    execFileSync('openssl', [...words.split(' ').filter(Boolean), ...rest], { cwd, stdio: 'pipe' });
  writeFileSync(join(cwd, 'ca.cnf'), AUTHORITY);
  writeFileSync(join(cwd, 'index.txt'), '');

  openssl(`req -new -newkey ${NEW_KEY[key]} -nodes -keyout key.pem -out request.pem -utf8 -subj`, `/CN=${name}`);
  if (issuer) {
    openssl(`req -x509 -newkey ${NEW_KEY.p256} -nodes -keyout ca.key -out ca.pem -utf8 -subj`, `/CN=${issuer}`);
  }
  const signer = issuer ? '-cert ca.pem -keyfile ca.key' : '-selfsign -keyfile key.pem';
  const dates = `-startdate ${validFrom}120000Z -enddate ${validTo}120000Z`;
  openssl(`ca -batch -notext -config ca.cnf ${signer} ${dates} -in request.pem -out own.pem`);

  const chain = issuer ? ['own.pem', 'ca.pem'] : ['own.pem'];
  if (options.issuerFirst) chain.reverse();
  writeFileSync(join(cwd, 'chain.pem'), chain.map((file) => readFileSync(join(cwd, file), 'utf8')).join(''));
  // Given with -in, the key's own certificate is always moved to the front; with -certfile the order is kept.
  const certificates = options.issuerFirst ? '-nocerts -certfile chain.pem' : '-in chain.pem';
  const privateKey = options.withoutKey ? '-nokeys' : '-inkey key.pem';
  const ciphers = options.legacy ? '-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1' : '';
  openssl(`pkcs12 -export ${certificates} ${privateKey} ${ciphers} -out identity.p12 -passout`, `pass:${password}`);
  return join(cwd, 'identity.p12');
}
