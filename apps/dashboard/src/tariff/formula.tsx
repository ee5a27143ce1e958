import type { TermNode } from '@tarifbuch/pricing';
import { shown } from '@tarifbuch/report/browser';
import { Fragment, type ReactNode } from 'react';
import { useVoice } from '../shell/language';

export type NamedTerm = Extract<TermNode, { symbol: string }>;

interface TermProps {
  term: TermNode;
  opened: string;
  onOpen: (term: NamedTerm) => void;
  isInner?: boolean;
}

const SIGNS = { '+': '+', '-': '−', '*': '×', '/': '÷' } as const;

export function namedTermsIn(term: TermNode | null | undefined): NamedTerm[] {
  if (!term || term.kind === 'number') return [];
  return 'operands' in term ? term.operands.flatMap(namedTermsIn) : [term];
}

/** A formula with its values filled in. A divisor stands under the factor before it. */
export function Term({ term, isInner = false, ...actions }: TermProps): ReactNode {
  const voice = useVoice();
  if (term.kind === 'number') return <span>{shown(term, voice)}</span>;
  if ('symbol' in term) {
    return (
      <button
        type="button"
        className={`value ${term.value === null ? 'missing' : ''}`}
        aria-pressed={actions.opened === term.symbol}
        onClick={() => actions.onOpen(term)}
      >
        <small>{term.symbol}</small> {shown(term, voice)}
      </button>
    );
  }
  const { kind, operands, operators, places } = term;
  const parts: ReactNode[][] = [];
  operands.forEach((operand, index) => {
    const [operator, last] = [operators?.[index], parts.at(-1)];
    const isOver = operators?.[index + 1] === '/' || operator === '/';
    const set = (
      <Term term={operand} isInner={operand.kind === 'sum' && operators !== undefined && !isOver} {...actions} />
    );
    if (operator === '/' && last)
      last[1] = (
        <span className="fraction">
          <span className="term">{last[1]}</span>
          <span className="unseen">÷</span>
          <span className="term">{set}</span>
        </span>
      );
    else parts.push([operator ? (index > 0 || operator === '-') && SIGNS[operator] : index > 0 && ';', set]);
  });
  const content = parts.map(([sign, set], index) => (
    <Fragment key={index}>
      {sign && <span>{sign}</span>}
      {set}
    </Fragment>
  ));
  if (operators && !isInner) return <span className="term">{content}</span>;
  return (
    <>
      {!operators && <span>{kind}</span>}
      <span className="term brackets">
        {content}
        {places !== undefined && <span>; {places}</span>}
      </span>
    </>
  );
}
