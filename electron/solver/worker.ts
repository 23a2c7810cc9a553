// CP-SAT of OR-Tools. It blocks its thread while it searches, so it has one of its own.
// Only types come from the rest of the product, since this file is installed apart from it (see SOLVER_SCRIPT).
import { parentPort, workerData } from 'node:worker_threads';
import { type BoolVar, CpModel, CpSolver, type IntVar, LinearExpr, type LinearExprLike } from 'or-tools-wasm/cp-sat';
import type { Moment, Solution, SolverRequest } from '../../shared/drafting/solver/program.ts';

export interface Task extends SolverRequest {
  deadline: number | undefined;
  /** The limit on an interval whose length is free. */
  longest: number;
}

// Loading the solver counts against the time too.
const { program, work, seed, deadline, longest } = workerData as Task;
const model = new CpModel();
const variables = program.variables.map(({ least, most, hint }) => {
  const variable = least === 0 && most === 1 ? model.newBoolVar() : model.newIntVar(least, most);
  model.addHint(variable, hint);
  return variable;
});
const variable = (index: number): IntVar => variables[index] as IntVar;
const flag = (index: number): BoolVar => variables[index] as BoolVar;
const sum = (terms: [number, number][]): LinearExprLike =>
  LinearExpr.weightedSum(
    terms.map(([index]) => variable(index)),
    terms.map(([, factor]) => factor),
  );
const timeOf = ({ at, shift }: Moment): LinearExprLike => (shift === undefined ? at : variable(shift).plus(at));

for (const { terms, least, most, when } of program.rules) {
  const rule = model.addLinearConstraint(sum(terms), least, most);
  if (when !== undefined) rule.onlyEnforceIf(flag(when));
}
for (const { size, uses } of program.pools) {
  const intervals = uses.map(({ start, end, when }) => {
    const length = start.shift === end.shift ? end.at - start.at : model.newIntVar(0, longest);
    if (typeof length !== 'number') model.addHint(length, end.at - start.at);
    return when === undefined
      ? model.newIntervalVar(timeOf(start), length, timeOf(end))
      : model.newOptionalIntervalVar(timeOf(start), length, timeOf(end), flag(when));
  });
  if (size === 1 && uses.every(({ amount }) => amount === 1)) model.addNoOverlap(intervals);
  else
    model.addCumulative(
      intervals,
      uses.map(({ amount }) => amount),
      size,
    );
}
model.minimize(sum(program.cost));

// One worker and a limit on work, not on time, give the same answer on every computer.
const left = deadline === undefined ? undefined : Math.max(0, deadline - Date.now()) / 1000;
const solver = new CpSolver();
const status = solver.statusName(
  await solver.solve(model, {
    numWorkers: 1,
    randomSeed: seed % 2 ** 31,
    maxDeterministicTime: work,
    ...(left !== undefined && { maxTimeInSeconds: left }),
    // On yards, these preparations cost more time than they save.
    cpModelProbingLevel: 0,
    symmetryLevel: 0,
    maxPresolveIterations: 1,
    cutLevel: 0,
  }),
);
const isDone = status === 'OPTIMAL' || status === 'INFEASIBLE';
parentPort?.postMessage({
  values: status === 'OPTIMAL' || status === 'FEASIBLE' ? variables.map((it) => Number(solver.value(it))) : undefined,
  wasCutShort: !isDone && left !== undefined && (solver.response()?.deterministicTime ?? 0) < work,
} satisfies Solution);
