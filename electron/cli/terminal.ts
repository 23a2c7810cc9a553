import { citationOf, countErrors, type Finding } from '../../shared/findings/finding.ts';
import { type Language, type Message, type MessageKey, type Params, translate } from '../../shared/messages/index.ts';

export const EXIT = { fine: 0, findings: 1, unusable: 2 };

/** Standard output carries a command's result; everything else goes to standard error. */
export class Terminal {
  readonly language: Language;

  constructor(language: Language) {
    this.language = language;
  }

  t(message: Message | MessageKey, params?: Params): string {
    return translate(this.language, message, params);
  }

  print(...lines: string[]): void {
    process.stdout.write(lines.map((line) => `${line}\n`).join(''));
  }

  tell(...lines: string[]): void {
    process.stderr.write(lines.map((line) => `${line}\n`).join(''));
  }

  describe(findings: readonly Finding[]): string[] {
    if (findings.length === 0) return [this.t('findings.none')];
    const errors = countErrors(findings);
    return [
      this.t('cli.findings', { counts: this.t('findings.counts', { errors, warnings: findings.length - errors }) }),
      ...findings.map(
        (found) => `  ${this.t(`severity.${found.severity}`)}: ${this.t(found.text)} (${this.t(citationOf(found))})`,
      ),
    ];
  }
}
