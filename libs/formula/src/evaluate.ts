import { HUNDRED, ONE, ratio, round, ZERO, type Ratio } from '@tarifbuch/exact';
import { childrenOf, type Chain, type Expression, type Reference } from './expression';

/** The formula's tree with a value at every node. A value is null where something below it is unknown. */
export interface Evaluation {
  expression: Expression;
  value: Ratio | null;
  children: Evaluation[];
  fault?: ArithmeticFault;
}

export interface ArithmeticFault {
  reason: 'division-by-zero' | 'too-large';
  expression: Expression;
}

export interface Scope {
  valueOf(reference: Reference): Ratio | null;
  /** Passes over round() and trunc(), to tell the effect of the inputs from that of rounding. */
  unrounded?: boolean;
  /** Changes the value of a term, to ask what a formula would give if that term were otherwise. */
  adjust?(expression: Expression, value: Ratio): Ratio;
}

// Prices that feed on each other can square their size at each step. No real price comes near these bounds.
const LARGEST_DENOMINATOR = 10n ** 1000n;
const LARGEST_VALUE = 10n ** 60n;

export function evaluate(expression: Expression, scope: Scope): Evaluation {
  const children = childrenOf(expression).map((child) => evaluate(child, scope));
  const fault = children.find((child) => child.fault)?.fault ?? zeroDivisor(expression, children);
  const values = children.flatMap(({ value }) => (value ? [value] : []));
  if (fault || values.length < children.length) return { expression, value: null, children, fault };
  const combined = combine(expression, values, scope);
  const value = combined && (scope.adjust?.(expression, combined) ?? combined);
  if (value && (value.d > LARGEST_DENOMINATOR || value.n > value.d * LARGEST_VALUE)) {
    return { expression, value: null, children, fault: { reason: 'too-large', expression } };
  }
  return { expression, value, children };
}

function zeroDivisor(expression: Expression, children: readonly Evaluation[]): ArithmeticFault | undefined {
  if (expression.kind !== 'product') return undefined;
  const zero = expression.operands.find(({ operator }, index) => operator === '/' && children[index]?.value?.n === 0n);
  return zero && { reason: 'division-by-zero', expression: zero.operand };
}

function combine(expression: Expression, values: readonly Ratio[], scope: Scope): Ratio | null {
  const [first = ZERO] = values;
  switch (expression.kind) {
    case 'number':
      return expression.percent ? ratio(expression.value).div(HUNDRED) : ratio(expression.value);
    case 'reference':
      return scope.valueOf(expression);
    case 'brackets':
      return first;
    case 'sum':
    case 'product':
      return fold(expression, values);
    case 'min':
      return values.reduce((least, value) => (value.lt(least) ? value : least));
    case 'max':
      return values.reduce((greatest, value) => (value.gt(greatest) ? value : greatest));
    case 'round':
    case 'trunc':
      if (scope.unrounded) return first;
      return ratio(round(first, { places: expression.places, mode: expression.kind === 'round' ? 'half-up' : 'down' }));
  }
}

const METHODS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' } as const;

function fold({ kind, operands }: Chain, values: readonly Ratio[]): Ratio {
  const neutral = kind === 'sum' ? ZERO : ONE;
  return operands.reduce((result, { operator }, index) => result[METHODS[operator]](values[index] ?? neutral), neutral);
}
