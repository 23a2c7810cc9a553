import type { FleetRow } from '../../shared/drafting/fleet.ts';
import { type Message, msg } from '../../shared/messages/index.ts';
import type { Order, Reply } from './worker.ts';
import DraftWorker from './worker.ts?worker';

/** One run of the drafter at a time. A plain draft is a single row. */
export class DraftJob {
  share = $state(0);
  rows: FleetRow[] | undefined = $state.raw();
  failure: Message | undefined = $state.raw();
  #worker: Worker | undefined;

  start(order: Order): void {
    this.cancel();
    [this.share, this.rows, this.failure] = [0, undefined, undefined];
    const worker = new DraftWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('share' in data) this.share = data.share;
      else if ('rows' in data) this.rows = data.rows;
      else this.failure = data.failure;
    };
    worker.onerror = ({ message }) => (this.failure = msg('error.unexpected', { cause: message ?? '' }));
    worker.postMessage(order);
    this.#worker = worker;
  }

  cancel(): void {
    this.#worker?.terminate();
  }
}
