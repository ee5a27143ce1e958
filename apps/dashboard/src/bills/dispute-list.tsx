import type { DisputeSummary } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../parts/states';
import { Table } from '../parts/table';
import { part } from '../shell/api';
import { useVoice } from '../shell/language';
import { usePlace } from '../shell/place';

export function DisputeList({ disputes }: { disputes: readonly DisputeSummary[] }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  if (disputes.length === 0)
    return (
      <Empty>
        {voice.say('None. A dispute begins with', 'Keine. Ein Streitfall beginnt mit')}{' '}
        <Link to="/bills">{voice.say('checking a bill', 'der Prüfung einer Rechnung')}</Link>.
      </Empty>
    );
  const rows = disputes.map(({ dispute, contract, tariff, status, question }) => [
    <Link key={dispute} to={place.to(`/disputes/${part(dispute)}`)}>
      {contract}
    </Link>,
    tariff,
    status === 'open' ? voice.say('open', 'offen') : voice.say('settled', 'erledigt'),
    question,
  ]);
  return (
    <Table
      label={voice.say('Disputes', 'Streitfälle')}
      align="lllw"
      headings={voice.say('Contract|Tariff|Status|Question', 'Vertrag|Tarif|Status|Frage')}
      rows={rows}
    />
  );
}
