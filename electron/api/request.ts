import type { Context } from 'hono';
import type * as z from 'zod';
import { InputError, msg } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';

/** The window sends only what its forms allow, so a request of another shape needs no finer message. */
export function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new InputError(msg('error.request'));
  return result.data;
}

export async function jsonIn<T>(context: Context, schema: z.ZodType<T>): Promise<T> {
  return checked(schema, await context.req.json().catch(() => undefined));
}

export async function planIn(context: Context): Promise<Plan> {
  return readPlan(new Uint8Array(await context.req.arrayBuffer()), context.req.query('file') ?? 'plan.pgl');
}
