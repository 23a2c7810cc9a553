import { InputError } from '../../shared/messages/index.ts';

/** The English message with which `attempt` refuses its input. Success, or any other error, fails the test. */
export async function refusal(attempt: () => unknown): Promise<string> {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}
