import type { SolverRequest } from '../../shared/drafting/solver/program.ts';

const uses = [5, 1, 3].map((at, shift) => ({ start: { at: 0, shift }, end: { at, shift }, amount: 1 }));

/** Jobs of lengths 5, 1 and 3 on one machine: shortest first gives starts 4, 0 and 1. */
export const THREE_JOBS: SolverRequest = {
  program: {
    variables: uses.map(() => ({ least: 0, most: 20, hint: 0 })),
    rules: [],
    pools: [{ size: 1, uses }],
    cost: uses.map((_, n) => [n, 1]),
  },
  work: 1,
  seed: 1,
};
