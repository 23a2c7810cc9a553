import { InputError, msg } from '../../shared/messages/index.ts';
import type { TokenCertificate } from '../../shared/signatures.ts';
import { findModules } from './token-modules.ts';
import { listTokenCertificates } from './token.ts';

/** Those of one driver, or of all that are installed. With none to show, says why. */
export async function certificatesOnTokens(module?: string): Promise<TokenCertificate[]> {
  const found = new Map<string, TokenCertificate>();
  let failure: unknown;
  for (const driver of module ? [module] : findModules()) {
    try {
      // Two drivers may both see one token.
      for (const it of await listTokenCertificates(driver))
        if (!found.has(it.fingerprint)) found.set(it.fingerprint, it);
      failure ??= new InputError(msg('token.noCertificates'));
    } catch (error) {
      failure ??= error;
    }
  }
  if (found.size === 0) throw failure ?? new InputError(msg('token.noDrivers'));
  return [...found.values()];
}
