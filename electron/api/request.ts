import type { Context } from 'hono';
import * as z from 'zod';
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

/** A file inside JSON, with its name and beside other fields. */
export const upload = z
  .object({ name: z.string(), base64: z.string() })
  .transform(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));

/** With no type of its own, so that a browser never shows it as a page of the application. */
export function fileResponse(bytes: Uint8Array): Response {
  return new Response(new Uint8Array(bytes), { headers: { 'Content-Type': 'application/octet-stream' } });
}
