// A scheduling task in whole numbers, as plain data: the solver runs on the Node side, whoever asks for it.
import { z } from '../../zod.ts';

const whole = z.int();
const variable = z.int().min(0);
const terms = z.array(z.tuple([variable, whole]));
/** A constant, moved by a variable if it has one. */
const moment = z.object({ at: whole, shift: variable.optional() });
const use = z.object({ start: moment, end: moment, amount: whole, when: variable.optional() });

export const requestSchema = z.object({
  program: z.object({
    variables: z.array(z.object({ least: whole, most: whole, hint: whole })),
    /** Each holds if it has no `when`, or that variable is 1. */
    rules: z.array(z.object({ terms, least: whole, most: whole, when: variable.optional() })),
    /** The amounts in use never add up to more than `size`. */
    pools: z.array(z.object({ size: whole, uses: z.array(use) })),
    cost: terms,
  }),
  /** The amount of search, in the solver's own count of work. It decides the result, unless `seconds` run out first. */
  work: z.number().min(0),
  seconds: z.number().min(0).optional(),
  seed: z.int().min(0),
});

export type SolverRequest = z.output<typeof requestSchema>;
export type Program = SolverRequest['program'];
export type Moment = z.output<typeof moment>;
export type Use = z.output<typeof use>;

export interface Solution {
  /** By variable. None where nothing was found. */
  values?: number[];
  wasCutShort: boolean;
}

export type Solver = (request: SolverRequest) => Promise<Solution>;

export const FAR = 1e7;

export function addVariable({ variables }: Program, least: number, most: number, hint: number): number {
  return variables.push({ least, most, hint }) - 1;
}
