// Identities on PKCS#11 tokens, the usual form of a qualified certificate.
import { InputError, msg } from '../../shared/messages/index.ts';
import type { TokenCertificate } from '../../shared/signatures.ts';
import { factsOf, type Identity, requireValidNow } from './identity.ts';
import { type SigningCertificate, signingCertificates } from './token-certificates.ts';
import { withLogin } from './token-login.ts';
import { type Session, tokenInfo, withSessions } from './token-session.ts';
import { withSigner } from './token-signer.ts';

interface Found extends SigningCertificate {
  session: Session;
  token: string;
}

async function certificatesIn(sessions: Session[]): Promise<Found[]> {
  const found: Found[] = [];
  for (const session of sessions) {
    const { label: token } = await tokenInfo(session);
    for (const entry of await signingCertificates(session)) found.push({ ...entry, session, token });
  }
  return found;
}

/** The signing certificates on every token that the driver sees, expired ones included. No PIN is needed. */
export function listTokenCertificates(module: string): Promise<TokenCertificate[]> {
  return withSessions(module, async (sessions) =>
    (await certificatesIn(sessions)).map(({ certificate, token }) => ({ ...factsOf(certificate), module, token })),
  );
}

/** The identity works only until `use` ends. Other calls to tokens wait until then, so `use` must not await one. */
export function withToken<T>(
  { module, fingerprint, pin }: { module: string; fingerprint: string; pin: string },
  use: (identity: Identity) => Promise<T>,
): Promise<T> {
  return withSessions(module, async (sessions) => {
    const found = (await certificatesIn(sessions)).find(
      ({ certificate }) => certificate.fingerprint256 === fingerprint,
    );
    if (!found) throw new InputError(msg('token.noCertificate'));
    const { session, certificate, token } = found;
    requireValidNow(certificate, token);
    return withLogin(session, pin, () => withSigner(session, found, pin, (signer) => use({ signer, certificate })));
  });
}
