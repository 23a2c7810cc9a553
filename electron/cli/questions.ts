// What is asked at the terminal. A secret is never an option, since other users of the computer can read a command line.
import askHidden from '@inquirer/password';
import { createInterface } from 'node:readline/promises';
import { InputError, msg } from '../../shared/messages/index.ts';

export async function secret(variable: string, message: string): Promise<string> {
  const given = process.env[variable];
  if (given !== undefined) return given;
  const missing = new InputError(msg('cli.noSecret', { variable }));
  if (!process.stdin.isTTY) throw missing;
  return askHidden({ message, mask: true }, { output: process.stderr }).catch(() => Promise.reject(missing));
}

/** False where there is nobody to ask. */
export async function agrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await lines.question(`${question} `).catch(() => '');
  lines.close();
  return /^\s*(da?|y(es)?)\s*$/i.test(answer);
}
