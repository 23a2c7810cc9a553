import type { X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { msg } from '../../shared/messages/index.ts';
import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { sharedCertificates, standingOf, verdictOf } from '../../shared/signatures.ts';
import { inspectPdf } from '../documents/inspect.ts';
import { readBytes } from '../files.ts';
import { libraryFile } from '../library/database.ts';
import { Library } from '../library/library.ts';
import { dataFolder } from '../paths.ts';
import { readCertificates } from '../signing/trust.ts';
import { EXIT, type Terminal } from './terminal.ts';

/** Those added in the window. Verifying must not create a library where there is none. */
function trustedInLibrary(): X509Certificate[] {
  if (!existsSync(libraryFile(dataFolder()))) return [];
  const library = new Library(dataFolder());
  try {
    return library.trusted.list();
  } finally {
    library.close();
  }
}

export async function verify(
  terminal: Terminal,
  file: string,
  options: { json?: boolean; trust?: string[] },
): Promise<number> {
  const trusted = trustedInLibrary();
  for (const name of options.trust ?? []) trusted.push(...readCertificates(await readBytes(name), name));
  const inspection = await inspectPdf(await readBytes(file), file, trusted);
  const { intact, signatures, planMatchesPages } = inspection;
  const problems = inspection.problems.map((problem) => terminal.t(problem));
  if (options.json) {
    const reports = signatures.map((it) => ({
      ...it,
      certificate: it.certificate && { ...it.certificate, der: undefined },
    }));
    terminal.print(JSON.stringify({ intact, planMatchesPages, signatures: reports, problems }, null, 2));
  } else {
    const lines = signatures.flatMap((signature) => {
      const { role, signer, signedAt, certificate, valid, trusted } = signature;
      const who = [signer, signedAt?.slice(0, 10)].filter(Boolean).join(', ');
      const fingerprint = valid && !trusted && certificate?.fingerprint;
      return [
        `  ${terminal.t(role ? `signer.${role}` : 'approval.otherRole')}: ${who}. ${terminal.t(standingOf(signature))}`,
        ...(fingerprint ? [`    ${terminal.t('approval.fingerprint', { fingerprint })}`] : []),
      ];
    });
    const empty = SIGNER_ROLES.filter((role) => !signatures.some((signature) => signature.role === role));
    terminal.print(
      `${file}: ${terminal.t(verdictOf(inspection))}`,
      ...problems.map((problem) => `  ${problem}`),
      ...lines,
      ...empty.map((role) => `  ${terminal.t(`signer.${role}`)}: ${terminal.t(msg('approval.unsigned'))}`),
      ...sharedCertificates(signatures).map((remark) => terminal.t(remark)),
      terminal.t('approval.notChecked'),
    );
  }
  return intact ? EXIT.fine : EXIT.findings;
}
