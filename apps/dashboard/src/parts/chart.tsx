import { addDays, daysBetween, firstDayOf, monthIndexOf, monthsBetween, type Day } from '@tarifbuch/calendar';
import type { DecimalText } from '@tarifbuch/exact';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useVoice } from '../shell/language';

export interface Curve {
  name: string;
  style: 'solid' | 'dashed' | 'dots';
  steps: { from: Day; to: Day; value: DecimalText | null }[];
}

interface ChartProps {
  label: string;
  from: Day;
  to: Day;
  curves: Curve[];
  marks: { day: Day; name: string }[];
  picked?: Day;
  onPick?: (day: Day) => void;
}

const HEIGHT = 250;
const EDGE = { left: 46, right: 24, top: 28, bottom: 24 };
const DATE_WIDTH = 80;

/** A step chart. Floats only place its lines: every figure beside it is the server's text. */
export function Chart({ label, from, to, curves, marks, picked, onPick }: ChartProps): ReactNode {
  const voice = useVoice();
  const frame = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(800);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const values = curves.flatMap(({ steps }) => steps.flatMap(({ value }) => (value === null ? [] : [Number(value)])));
  const { ticks, places } = axisFor(Math.min(0, ...values), Math.max(0, ...values));
  const [low = 0, high = 1, days, span] = [
    ticks[0],
    ticks.at(-1),
    daysBetween(from, to) + 1,
    width - EDGE.left - EDGE.right,
  ];
  const x = (day: Day): number => EDGE.left + (span * Math.max(0, Math.min(days, daysBetween(from, day)))) / days;
  const y = (value: number): number =>
    HEIGHT - EDGE.bottom - ((HEIGHT - EDGE.top - EDGE.bottom) * (value - low)) / (high - low);
  const months = monthsBetween(monthIndexOf(from), monthIndexOf(to));
  const every = [1, 3, 6, 12, 24, 60, 120].find((step) => months.length / step <= span / DATE_WIDTH) ?? 240;
  const dates = months
    .filter((month) => month % every === 0)
    .map(firstDayOf)
    .filter((day) => day >= from);
  const pathOf = ({ steps, style }: Curve): string =>
    steps
      .map(({ from: first, to: last, value }, index) => {
        const before = steps[index - 1];
        const isJoined = style !== 'dots' && before?.value && addDays(before.to, 1) === first;
        return value === null
          ? ''
          : `${isJoined ? 'L' : 'M'}${x(first)} ${y(Number(value))}H${x(style === 'dots' ? first : addDays(last, 1))}`;
      })
      .join('');
  const pick = (left: number): void =>
    onPick?.(addDays(from, Math.max(0, Math.min(days - 1, Math.floor(((left - EDGE.left) / span) * days)))));

  return (
    <figure ref={frame} className="chart">
      <svg
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label={label}
        className={onPick && 'pickable'}
        onClick={({ clientX, currentTarget }) => pick(clientX - currentTarget.getBoundingClientRect().left)}
      >
        {ticks.map((tick) => (
          <g key={tick}>
            <path className="grid" d={`M${EDGE.left} ${y(tick)}h${span}`} />
            <text x={EDGE.left - 8} y={y(tick) + 4} textAnchor="end">
              {voice.number(tick.toFixed(places))}
            </text>
          </g>
        ))}
        {dates.map((day) => (
          <text key={day} x={x(day)} y={HEIGHT - 6} textAnchor="middle">
            {voice.date(day.slice(0, every < 12 ? 7 : 4))}
          </text>
        ))}
        {picked && from <= picked && picked <= to && (
          <path className="picked" d={`M${x(picked)} ${EDGE.top}V${HEIGHT - EDGE.bottom}`} />
        )}
        {marks.map(({ day }, index) => (
          <g key={day} className="mark">
            <path d={`M${x(day)} 20V${HEIGHT - EDGE.bottom}`} />
            <circle cx={x(day)} cy={11} r={9} />
            <text x={x(day)} y={15} textAnchor="middle">
              {index + 1}
            </text>
          </g>
        ))}
        {curves.map((curve) => (
          <path key={curve.name} className={curve.style} d={pathOf(curve)} />
        ))}
      </svg>
      <figcaption>
        {curves
          .filter(({ steps }) => steps.some(({ value }) => value !== null))
          .map(({ name, style }) => (
            <span key={name}>
              <i className={style} /> {name}
            </span>
          ))}
        {marks.map(({ day, name }, index) => (
          <span key={day}>
            <b>{index + 1}</b> {voice.date(day)}: {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

/** The axis includes zero, so that the picture does not overstate a change. */
function axisFor(least: number, most: number): { ticks: number[]; places: number } {
  const rough = (most - least || 1) / 5;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10) * magnitude;
  const [low, high] = [Math.floor(least / step), Math.ceil(most / step) || 1];
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, index) => (low + index) * step),
    places: Math.max(0, -Math.floor(Math.log10(step))),
  };
}
