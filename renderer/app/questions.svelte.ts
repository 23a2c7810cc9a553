// In-page questions and reports: Electron has no `prompt`, and the browser's own dialogs would not be translated.
import { asInputError } from '../../shared/messages/index.ts';
import { t } from './language.svelte.ts';

export interface Question {
  title: string;
  text?: string;
  details?: string[];
  /** Asks for a text as well. */
  field?: { label: string; value: string };
  /** The button that agrees. With none, the question only informs. */
  action?: string;
  /** The action loses something for good, so Enter declines. */
  isFinal?: boolean;
}

interface Pending extends Question {
  answer(text: string | undefined): void;
}

export const pending: { questions: Pending[]; toast: { text: string } | undefined } = $state({
  questions: [],
  toast: undefined,
});

/** Gives the field's text, or undefined if the user declines. */
export function ask(question: Question): Promise<string | undefined> {
  return new Promise((resolve) => {
    const answer = (text: string | undefined): void => {
      pending.questions.shift();
      resolve(text);
    };
    pending.questions.push({ ...question, answer });
  });
}

export async function confirm(question: Question): Promise<boolean> {
  return (await ask(question)) !== undefined;
}

export function report(error: unknown): void {
  const { summary, details } = asInputError(error);
  void ask({ title: t('dialog.failed'), text: t(summary), details: details.map((detail) => t(detail)) });
}

/** A passing word that needs no answer. */
export function tell(text: string): void {
  pending.toast = { text };
}

export function reasonOf(error: unknown): string {
  const { summary, details } = asInputError(error);
  return [summary, ...details].map((message) => t(message)).join(' ');
}
