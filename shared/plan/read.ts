import { findNodeAtLocation, type ParseError, parseTree } from 'jsonc-parser';
import { decodeText } from '../files/decode.ts';
import { MOST, requireSize } from '../files/limits.ts';
import { placeAt, requireLetters } from '../files/place.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { linkProblems, type Problem, shapeProblems } from './problems.ts';
import type { Path } from './references.ts';
import { type Plan, planSchema } from './schema.ts';
import { FORMAT_VERSION } from './vocabulary.ts';

const PROBLEMS_SHOWN = 10;

/** Reads a `.pgl` file, or throws an `InputError` that names the cause and its place. */
export function readPlan(content: Uint8Array | string, file: string): Plan {
  requireSize(file, content.length, MOST.planBytes);
  const text = typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content);
  const json = parseJson(text, file);
  const { format, version } = (json ?? {}) as { format?: unknown; version?: unknown };
  if (format !== 'pgl') throw new InputError(msg('file.notPlan', { file }));
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(msg('file.newer', { file, version, known: FORMAT_VERSION }));
  }
  if (typeof content !== 'string') requireLetters(content, text, file);
  const result = planSchema.safeParse(json, { reportInput: true });
  const problems = result.success ? linkProblems(result.data) : shapeProblems(result.error.issues);
  if (result.success && problems.length === 0) return result.data;
  throw new InputError(msg('file.invalid', { file }), locate(problems, text));
}

function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new InputError(msg('file.empty', { file }));
  try {
    return JSON.parse(text);
  } catch {
    if (!/^\s*\{|"format"\s*:\s*"pgl"/.test(text)) throw new InputError(msg('file.notPlan', { file }));
    // JSON.parse words its errors differently in every engine, and often gives no place.
    const errors: ParseError[] = [];
    parseTree(text, errors, { disallowComments: true });
    const end = text.trimEnd().length;
    const first = errors[0] ?? { offset: end, length: 0 };
    // A cut leaves half a word or nothing at the end; a closing brace there is whole, and the fault lies before it.
    const endsInWord = first.offset + first.length >= end && errors.length > 1 && text[first.offset] !== '}';
    const isCutOff = first.offset >= end || endsInWord;
    const found = text.slice(first.offset, first.offset + 20).split(/[\r\n]/)[0] ?? '';
    const place = placeAt(text, isCutOff ? end : first.offset);
    throw new InputError(msg(isCutOff ? 'file.cutOff' : 'file.syntax', { file, place, found }));
  }
}

function locate(problems: Problem[], text: string): Message[] {
  const tree = parseTree(text);
  const details = problems.slice(0, PROBLEMS_SHOWN).map(({ path, cause }) => {
    // A missing field has no place of its own, so the object that lacks it is named.
    const node = tree && (findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)));
    return msg('file.problem', { place: placeAt(text, node?.offset ?? 0), path: formatPath(path), cause });
  });
  const count = problems.length - details.length;
  return count > 0 ? [...details, msg('file.moreProblems', { count })] : details;
}

function formatPath(path: Path): string {
  return path.map((key, n) => (typeof key === 'number' ? `[${key}]` : n === 0 ? key : `.${key}`)).join('');
}
