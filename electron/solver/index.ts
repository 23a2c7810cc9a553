import { Worker } from 'node:worker_threads';
import { FAR, type Solution, type SolverRequest } from '../../shared/drafting/solver/program.ts';
import { SOLVER_SCRIPT } from '../paths.ts';
import type { Task } from './worker.ts';

/** Each request has a thread of its own, which takes the solver's memory with it when it ends. */
export async function solve(request: SolverRequest, signal?: AbortSignal): Promise<Solution> {
  const deadline = request.seconds === undefined ? undefined : Date.now() + request.seconds * 1000;
  const workerData: Task = { ...request, deadline, longest: FAR };
  const worker = new Worker(SOLVER_SCRIPT, { workerData, execArgv: [] });
  const stop = (): unknown => worker.terminate();
  signal?.addEventListener('abort', stop);
  try {
    return await new Promise((resolve, reject) => {
      worker.once('message', resolve).once('error', reject);
      worker.once('exit', () => resolve({ wasCutShort: true }));
    });
  } finally {
    await stop();
  }
}
