import type { Block } from '@tarifbuch/report/browser';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface TableProps {
  label: string;
  /** An r for a column of figures, a w for one whose text may wrap, else an l. */
  align: string;
  /** Separated by |. */
  headings?: string;
  rows: readonly (readonly ReactNode[])[];
  sums?: number;
}

/** On a phone each row stands as a list, because a figure that is cut off at the edge reads as another figure. */
export function Table({ label, align, headings, rows, sums = 0 }: TableProps): ReactNode {
  const columns = Array.from(align, (side, index) => ({ side, index })).filter(({ index }) =>
    rows.some((row) => !!row[index]),
  );
  const names = headings?.split('|');
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table className={columns.length > 2 ? 'stacks' : undefined}>
        {names && (
          <thead>
            <tr>
              {columns.map(({ side, index }) =>
                names[index] ? (
                  <th key={index} className={side} scope="col">
                    {names[index]}
                  </th>
                ) : (
                  <td key={index} />
                ),
              )}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, line) => (
            <tr key={line} className={line >= rows.length - sums ? 'sum' : undefined}>
              {columns.map(({ side, index }) => (
                <td key={index} className={side} data-label={names?.[index]}>
                  {row[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The parts of a report, as the PDF has them too. A row's link is an address here. */
export function Blocks({ blocks, label }: { blocks: readonly Block[]; label: string }): ReactNode {
  return blocks.map((block, index) => {
    if (block.kind === 'heading') return <h3 key={index}>{block.text}</h3>;
    if (block.kind === 'paragraph')
      return (
        <p key={index} className={block.tone}>
          {block.text}
        </p>
      );
    if (block.kind !== 'table') return null;
    const rows = block.rows.map((row, line) => {
      const link = block.links?.[line];
      return link
        ? [
            ...row.slice(0, -1),
            <Link key={link} to={link}>
              {row.at(-1)}
            </Link>,
          ]
        : row;
    });
    return (
      <Table
        key={index}
        label={label}
        align={block.align}
        headings={block.headings?.join('|')}
        rows={rows}
        sums={block.sums}
      />
    );
  });
}
