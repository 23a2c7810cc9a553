import type { FleetRow } from '../../shared/drafting/fleet.ts';
import { type Message, msg } from '../../shared/messages/index.ts';
import { send } from '../app/api.ts';
import type { Order, Reply } from './worker.ts';
import DraftWorker from './worker.ts?worker';

/** One run of the drafter at a time. A plain draft is a single row. */
export class DraftJob {
  share = $state(0);
  rows: FleetRow[] | undefined = $state.raw();
  failure: Message | undefined = $state.raw();
  #running = new AbortController();

  start(order: Order): void {
    this.cancel();
    [this.share, this.rows, this.failure] = [0, undefined, undefined];
    const worker = new DraftWorker();
    const { signal } = (this.#running = new AbortController());
    signal.addEventListener('abort', () => worker.terminate());
    worker.onmessage = async ({ data }: MessageEvent<Reply>) => {
      if ('share' in data) this.share = data.share;
      else if ('rows' in data) this.rows = data.rows;
      else if ('failure' in data) this.failure = data.failure;
      else {
        const answer = send('POST', 'solve', JSON.stringify(data.request), undefined, signal);
        worker.postMessage(await answer.then((response) => response.json()).catch(() => null));
      }
    };
    // An error with no message is a worker that could not be fetched.
    worker.onerror = ({ message }) =>
      (this.failure = message ? msg('error.unexpected', { cause: message }) : msg('error.noBackEnd'));
    worker.postMessage(order);
  }

  cancel(): void {
    this.#running.abort();
  }
}
