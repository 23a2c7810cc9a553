// A formula's text as a tree, which is both calculated and written out.
import jsep from 'jsep';
import { remembered } from '../remembered.ts';

type Operator = '+' | '-' | '*' | '/';
interface Binary {
  operator: Operator;
  left: Node;
  right: Node;
}
/** Its arguments are taken once for each part of the lists that they name. */
interface Call {
  call: 'sum' | 'min';
  args: Node[];
}
export type Node = number | string | Binary | Call;

function toNode(parsed: jsep.Expression): Node {
  const it = parsed as jsep.CoreExpression;
  if (it.type === 'Literal') return Number(it.value);
  if (it.type === 'Identifier') return it.name;
  if (it.type === 'BinaryExpression')
    return { operator: it.operator as Operator, left: toNode(it.left), right: toNode(it.right) };
  const { callee, arguments: args } = it as jsep.CallExpression;
  return { call: toNode(callee) as Call['call'], args: args.map(toNode) };
}

const trees = new Map<string, Node>();
export const parse = (text: string): Node => remembered(trees, text, () => toNode(jsep(text)));

export function namesIn(node: Node): string[] {
  if (typeof node !== 'object') return typeof node === 'string' ? [node] : [];
  return [...new Set(('call' in node ? node.args : [node.left, node.right]).flatMap(namesIn))];
}

/** The parts that are added up last. */
export function termsOf(node: Node): Node[] {
  return typeof node === 'object' && 'operator' in node && node.operator === '+'
    ? [...termsOf(node.left), node.right]
    : [node];
}

export interface Operand {
  value: number | undefined;
  parts?: readonly (number | undefined)[] | undefined;
}
export type Scope = (name: string) => Operand;

/** Why there is no value: names that have none, or a divisor that is not above zero. */
export interface Gap {
  names: string[];
  divisor?: Node | undefined;
}

/** One scope for each part of the lists that `node` names, or the scope itself if it names none. */
export function eachPart(node: Node, scope: Scope): Scope[] {
  const parts = namesIn(node)
    .map((name) => scope(name).parts)
    .find(Boolean);
  return (
    parts?.map((_, n) => (name) => ({ value: (scope(name).parts ?? parts.map(() => scope(name).value))[n] })) ?? [scope]
  );
}

const argumentsOf = ({ call, args }: Call, scope: Scope): [Node, Scope][] =>
  args.flatMap((arg) =>
    (call === 'min' && args.length > 1 ? [scope] : eachPart(arg, scope)).map((own): [Node, Scope] => [arg, own]),
  );

export function joinGaps(outcomes: readonly (number | Gap)[]): Gap | undefined {
  const gaps = outcomes.filter((it) => typeof it !== 'number');
  const divisor = gaps.find((gap) => gap.divisor !== undefined)?.divisor;
  return gaps.length > 0 ? { names: gaps.flatMap(({ names }) => names), divisor } : undefined;
}

export function evaluate(node: Node, scope: Scope): number | Gap {
  if (typeof node === 'number') return node;
  if (typeof node === 'string') return scope(node).value ?? { names: [node] };
  if ('call' in node) {
    const values = argumentsOf(node, scope).map(([arg, own]) => evaluate(arg, own)) as number[];
    return joinGaps(values) ?? (node.call === 'min' ? Math.min(...values) : values.reduce((a, b) => a + b, 0));
  }
  const [left, right] = [evaluate(node.left, scope), evaluate(node.right, scope)];
  // Nobody is asked how long an operation takes that is never done.
  if (node.operator === '*' && (left === 0 || right === 0)) return 0;
  if (typeof left !== 'number' || typeof right !== 'number') return joinGaps([left, right]) as Gap;
  if (node.operator === '/') return right > 1e-9 ? left / right : { names: [], divisor: node.right };
  return node.operator === '*' ? left * right : node.operator === '+' ? left + right : left - right;
}

/** A sign, a constant, or a name with the value that it has at that place. */
export type Token = string | number | { name: string; value: number | undefined };

const SIGNS = { '+': ' + ', '-': ' − ', '*': ' · ', '/': ' / ' };

function rankOf(node: Node): number {
  return typeof node === 'object' && 'operator' in node ? ('+-'.includes(node.operator) ? 1 : 2) : 3;
}

export function joined(items: readonly Token[][], between: string): Token[] {
  return items.flatMap((tokens, n) => (n === 0 ? tokens : [between, ...tokens]));
}

/** With a scope, sums are written out term by term. */
export function tokensOf(node: Node, scope?: Scope): Token[] {
  if (typeof node !== 'object') return [typeof node === 'number' ? node : { name: node, value: scope?.(node).value }];
  if ('call' in node) {
    const items = scope
      ? argumentsOf(node, scope).map(([arg, own]) => tokensOf(arg, own))
      : node.args.map((arg) => tokensOf(arg));
    if (node.call === 'min') return ['min(', ...joined(items, '; '), ')'];
    return items.length === 0 ? [0] : [scope ? '(' : 'Σ(', ...joined(items, SIGNS['+']), ')'];
  }
  const side = (child: Node, isEnclosed: boolean): Token[] =>
    isEnclosed ? ['(', ...tokensOf(child, scope), ')'] : tokensOf(child, scope);
  const { operator, left, right } = node;
  return [...side(left, rankOf(left) < rankOf(node)), SIGNS[operator], ...side(right, rankOf(right) <= rankOf(node))];
}
