import type { Day } from '@tarifbuch/calendar';
import type { HistoryPeriod } from '@tarifbuch/pricing';
import { basisName, beginningsOf } from '@tarifbuch/report/browser';
import type { ReactNode } from 'react';
import { Chart, type Curve } from '../parts/chart';
import { Table } from '../parts/table';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';

const MARKED = ['clause', 'waiver', 'waiver-end', 'vat'];

export function History({ periods, until, on }: { periods: readonly HistoryPeriod[]; until: Day; on: Day }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const from = periods[0]?.from;
  if (!from) return null;
  const to = periods.at(-1)?.to ?? until;
  const stepsOf = (figure: 'net' | 'computed'): Curve['steps'] =>
    periods.map((period) => ({ from: period.from ?? from, to: period.to ?? to, value: period[figure] }));
  const marks = periods.slice(1).flatMap((period) => {
    const name = beginningsOf({ ...period, began: period.began.filter(({ cause }) => MARKED.includes(cause)) }, voice);
    return name && period.from ? [{ day: period.from, name }] : [];
  });
  const curves: Curve[] = [
    { name: voice.say('Applied, net', 'Angewandt, netto'), style: 'solid', steps: stepsOf('net') },
    { name: voice.say('By the clause', 'Nach Klausel'), style: 'dashed', steps: stepsOf('computed') },
  ];
  const rows = periods.map((period) => [
    <button key="day" type="button" className="plain" onClick={() => place.set({ on: period.from ?? '', since: '' })}>
      {voice.range(period.from, period.to)}
    </button>,
    voice.number(period.net),
    voice.number(period.gross),
    voice.number(period.computed),
    basisName(period.basis, voice),
    beginningsOf(period, voice),
  ]);
  const label = voice.say('All periods', 'Alle Zeiträume');
  return (
    <>
      <Chart
        label={voice.say(
          'The price over time. The table below has its figures.',
          'Der Preis im Zeitverlauf. Die Tabelle darunter nennt die Zahlen.',
        )}
        from={from}
        to={to}
        curves={curves}
        marks={marks}
        picked={on}
        onPick={(day) => place.set({ on: day, since: '' })}
      />
      <details>
        <summary>{label}</summary>
        <Table
          label={label}
          align="lrrrlw"
          headings={voice.say(
            'Days|Net|Gross|By the clause|Basis|Began with',
            'Tage|Netto|Brutto|Nach Klausel|Grundlage|Anlass',
          )}
          rows={rows}
        />
      </details>
    </>
  );
}
