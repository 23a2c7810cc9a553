// What the parts of the plan's schema have in common.
import { z } from '../zod.ts';

export const MAX_METRES = 99_999;

/** Keeps the keys it does not know, so that saving loses nothing, but leaves them out of the types. */
export const object = z.looseObject as unknown as typeof z.object;

export const id = z.string().min(1);
export const metres = z.number().min(0).max(MAX_METRES);
