import { runCli } from './cli/program.ts';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', () => undefined);
process.exitCode = await runCli(process.argv.slice(2));
