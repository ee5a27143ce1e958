import { unique } from '@tarifbuch/common';
import { eventName, moveRow } from '@tarifbuch/report/browser';
import type { WriteAnswer } from '@tarifbuch/use-cases';
import { type ReactNode } from 'react';
import { useVoice } from '../shell/language';
import { Questions } from './states';
import { Table } from './table';

const LISTED_MOVES = 200;

export function WriteEffect({ answer: { events, moves, notices } }: { answer: WriteAnswer }): ReactNode {
  const voice = useVoice();
  if (events.length === 0)
    return <p>{voice.say('As it stands, nothing would be recorded.', 'So würde nichts erfasst.')}</p>;
  const counts = unique(events.map(({ type }) => type)).map(
    (type) => `${events.filter((event) => event.type === type).length} × ${eventName(type, voice)}`,
  );
  const rows = moves.slice(0, LISTED_MOVES).map((move) => moveRow(move, voice));
  return (
    <>
      <p>
        {voice.say('It records', 'Erfasst wird')}: {counts.join(', ')}.{' '}
        {moves.length === 0 && voice.say('No price moves.', 'Kein Preis ändert sich.')}
      </p>
      {moves.length > 0 && (
        <Table
          label={voice.say('Prices that would move', 'Preise, die sich ändern würden')}
          align="lllrrrl"
          headings={voice.say(
            'Tariff|Price|Days|Net|Gross|By the clause|Unit',
            'Tarif|Preis|Tage|Netto|Brutto|Nach Klausel|Einheit',
          )}
          rows={rows}
        />
      )}
      {moves.length > rows.length && (
        <p>{voice.say(`… and ${moves.length - rows.length} more.`, `… und ${moves.length - rows.length} weitere.`)}</p>
      )}
      <Questions texts={notices.map(({ text }) => voice.of(text))} />
    </>
  );
}
