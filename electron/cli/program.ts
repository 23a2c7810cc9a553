import { Command, CommanderError, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asInputError, LANGUAGES, type MessageKey, msg } from '../../shared/messages/index.ts';
import { COPIES, PAPERS, SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { PACKAGE_ROOT } from '../paths.ts';
import { EXIT, Terminal } from './terminal.ts';

const HELP_TITLES: Record<string, MessageKey> = {
  'Usage:': 'cli.usage',
  'Arguments:': 'cli.arguments',
  'Options:': 'cli.options',
  'Commands:': 'cli.commands',
};

const collect = (value: string, values: string[] = []): string[] => [...values, value];

/** The help texts are needed before the options are parsed, so the language is looked for first. */
function languageIn(args: string[]): Terminal['language'] {
  const named = /(?:^|\n)--lang[=\n](\w+)/.exec(args.join('\n'))?.[1] ?? process.env.PGL_LANG;
  return LANGUAGES.find((language) => language === named) ?? 'ro';
}

function buildProgram(terminal: Terminal, finish: (code: number) => void): Command {
  const t = terminal.t.bind(terminal);
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string };
  const output = (): Option => new Option('-o, --output <file>', t('cli.output')).makeOptionMandatory();
  const program = new Command('pgl')
    .description(t('app.purpose'))
    .version(version, '-V, --version', t('cli.version'))
    .helpOption('-h, --help', t('cli.help'))
    .helpCommand(false)
    .addOption(new Option('--lang <ro|en>', t('cli.lang')).choices(LANGUAGES))
    .configureHelp({
      styleTitle: (title) => t(HELP_TITLES[title] ?? 'cli.options'),
      optionDescription: (option) => option.description,
    })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  // Each command is loaded when it is run, so that `check` does not wait for the PDF and SQLite libraries.
  program
    .command('open')
    .description(t('cli.open'))
    .argument('[file]', t('cli.plan'))
    .action(async (file) => finish(await (await import('./open.ts')).open(terminal, file)));
  program
    .command('check')
    .description(t('cli.check'))
    .argument('<plan>', t('cli.plan'))
    .option('--json', t('cli.json'))
    .action(async (file, options) => finish(await (await import('./check.ts')).check(terminal, file, options)));
  program
    .command('import')
    .description(t('cli.import'))
    .argument('<files...>', t('cli.timetables'))
    .option('--station <code-or-name>', t('cli.station'))
    .option('--date <YYYY-MM-DD>', t('cli.date'))
    .option('--into <plan>', t('cli.into'))
    .option('--keep', t('cli.keep'))
    .option('--no-links', t('cli.noLinks'))
    .option('--column <heading=field>', t('cli.column'), collect)
    .option('--direction <point=direction>', t('cli.direction'), collect)
    .addOption(output())
    .action(async (files, options) =>
      finish(await (await import('./import.ts')).importTimetable(terminal, files, options)),
    );
  program
    .command('draft')
    .description(t('cli.draft'))
    .argument('<plan>', t('cli.plan'))
    .option('--seconds <N>', t('cli.draft.seconds'))
    .option('--seed <N>', t('cli.draft.seed'))
    .option('--steps <N>', t('cli.draft.steps'))
    .option('--missing', t('cli.draft.missing'))
    .option('--train <number>', t('cli.draft.train'), collect)
    .option('--locomotives <N>', t('cli.draft.locomotives'))
    .option('--fleet', t('cli.draft.fleet'))
    .option('--json', t('cli.json'))
    .addOption(output())
    .action(async (file, options) => finish(await (await import('./draft.ts')).draftPlan(terminal, file, options)));
  program
    .command('capacity')
    .description(t('cli.capacity'))
    .argument('<plan>', t('cli.plan'))
    .option('--json', t('cli.json'))
    .option('-o, --output <file>', t('cli.capacity.output'))
    .action(async (file, options) => finish(await (await import('./capacity.ts')).capacity(terminal, file, options)));
  program
    .command('routes')
    .description(t('cli.routes'))
    .argument('<plan>', t('cli.plan'))
    .option('--json', t('cli.json'))
    .option('--generate <file>', t('cli.routes.generate'))
    .option('--only <word...>', t('cli.routes.only'))
    .action(async (file, options) => finish(await (await import('./routes.ts')).routes(terminal, file, options)));
  program
    .command('template')
    .description(t('cli.template'))
    .addOption(output())
    .action(async (options) => finish(await (await import('./template.ts')).template(terminal, options)));
  program
    .command('export')
    .description(t('cli.export'))
    .argument('<plan>', t('cli.plan'))
    .addOption(new Option('--paper <sheet|A3|A4>', t('cli.paper')).choices(PAPERS).default('sheet'))
    .addOption(new Option('--copy <1|2|3>', t('cli.copy')).choices(COPIES))
    .addOption(output())
    .action(async (file, options) => finish(await (await import('./export.ts')).exportPlan(terminal, file, options)));
  program
    .command('sign')
    .description(t('cli.sign'))
    .argument('<pdf>', t('cli.pdf'))
    .addOption(new Option('--role <role>', t('cli.role')).choices(SIGNER_ROLES).makeOptionMandatory())
    .option('--p12 <file>', t('cli.p12'))
    .option('--token [driver]', t('cli.token'))
    .option('--certificate <text>', t('cli.certificate'))
    .option('--yes', t('cli.yes'))
    .addOption(output())
    .action(async (file, options) => finish(await (await import('./sign.ts')).sign(terminal, file, options)));
  program
    .command('verify')
    .description(t('cli.verify'))
    .argument('<pdf>', t('cli.pdf'))
    .option('--json', t('cli.json'))
    .option('--trust <file>', t('cli.trust'), collect)
    .action(async (file, options) => finish(await (await import('./verify.ts')).verify(terminal, file, options)));
  program
    .command('identity')
    .description(t('cli.identity'))
    .requiredOption('--name <name>', t('cli.name'))
    .addOption(output())
    .action(async (options) => finish(await (await import('./identity.ts')).identity(terminal, options)));
  program.action(async () => {
    const [word] = program.args;
    if (word !== undefined && !/\.(pgl|pdf)$/i.test(word))
      program.error(`'${word}'`, { code: 'commander.unknownCommand' });
    finish(await (await import('./open.ts')).open(terminal, word));
  });
  return program.allowExcessArguments();
}

export async function runCli(args: string[]): Promise<number> {
  const terminal = new Terminal(languageIn(args));
  let code = EXIT.fine;
  try {
    await buildProgram(terminal, (result) => (code = result)).parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return EXIT.fine;
      // commander words its errors in English; the kind and the quoted names are all that is needed of them.
      const [name = '', value = ''] = [...error.message.matchAll(/'([^']*)'/g)].map((match) => match[1]);
      const choices = /choices are (.*)\./.exec(error.message)?.[1] ?? '';
      terminal.tell(
        terminal.t(msg('cli.misuse', { kind: error.code.replace('commander.', ''), name, value, choices })),
        terminal.t('cli.seeHelp'),
      );
    } else {
      const { summary, details } = asInputError(error);
      terminal.tell(terminal.t(summary), ...details.map((detail) => `  ${terminal.t(detail)}`));
    }
    return EXIT.unusable;
  }
}
