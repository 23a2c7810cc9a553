/**
 * For the window's V8. It starts with a small heap for new objects and grows it step by step, so that collections take
 * a tenth of a large plan's opening and delay frames. A full-sized one from the start costs some 25 MB.
 */
export const HEAP_SWITCH = ['js-flags', '--min-semi-space-size=32'] as const;

export const HEAP_FLAG = `--${HEAP_SWITCH.join('=')}`;
