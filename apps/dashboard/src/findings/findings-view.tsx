import { severityName, statusName } from '@tarifbuch/report/browser';
import type { AuditAnswer, TariffsAnswer } from '@tarifbuch/use-cases';
import { type ReactNode } from 'react';
import { Field } from '../parts/fields';
import { Download, Pager } from '../parts/links';
import { Answered, Empty, Failure } from '../parts/states';
import { TariffField } from '../parts/tariff-field';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { FindingCard } from './finding-card';

const PAGE = 25;
/** Each page audits them all again. */
const AUDITED_AT_ONCE = 50;

export function FindingsView(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [tariff, severity, status] = ['tariff', 'severity', 'status'].map(place.get);
  const when = { ledgerAt: place.ledgerAt, asOf: place.asOf };
  const count = useAnswer<TariffsAnswer>('tariffs', { ledgerAt: place.ledgerAt, limit: 1 });
  const isTooMany = !tariff && (count.data?.page.total ?? 0) > AUDITED_AT_ONCE;
  const query = useAnswer<AuditAnswer>(
    tariff ? `tariffs/${part(tariff)}/audit` : count.data && !isTooMany ? 'audit' : undefined,
    {
      ...when,
      severity,
      status,
      offset: place.get('offset'),
      limit: PAGE,
    },
  );
  const filter = (name: string) => (value: string) => place.set({ [name]: value, offset: '' });
  const all = { '': voice.say('All', 'Alle') };
  const severities = {
    ...all,
    error: severityName('error', voice),
    warning: severityName('warning', voice),
    note: severityName('note', voice),
    unchecked: voice.say('Not checked', 'Ungeprüft'),
  };
  const statuses = {
    ...all,
    open: statusName('open', voice),
    acknowledged: statusName('acknowledged', voice),
    resolved: statusName('resolved', voice),
  };
  return (
    <>
      <Title
        about={voice.say(
          'The audit reports. It never says that a clause is void, and is not legal advice.',
          'Die Prüfung berichtet. Sie erklärt keine Klausel für unwirksam und ist keine Rechtsberatung.',
        )}
        actions={
          <Download path="audit/table" parameters={{ ...when, tariff }}>
            {voice.say('Findings (Excel)', 'Feststellungen (Excel)')}
          </Download>
        }
      >
        {voice.say('Findings', 'Feststellungen')}
      </Title>
      <div className="fields filters">
        <TariffField value={tariff} onChange={filter('tariff')} optional />
        <Field
          label={voice.say('Severity', 'Schwere')}
          options={severities}
          value={severity}
          onChange={filter('severity')}
        />
        <Field label="Status" options={statuses} value={status} onChange={filter('status')} />
      </div>
      {count.error ? (
        <Failure error={count.error} />
      ) : isTooMany ? (
        <Empty>
          {voice.say(
            'Choose a tariff. The findings of all come as an Excel file, which may take some minutes.',
            'Wählen Sie einen Tarif. Die Feststellungen zu allen gibt es als Excel-Datei; das kann einige Minuten dauern.',
          )}
        </Empty>
      ) : (
        <Answered query={query}>
          {({ findings, page }) => (
            <>
              {findings.map((finding) => (
                <FindingCard key={finding.id} finding={finding} />
              ))}
              {page.total === 0 && (
                <Empty>
                  {voice.say(
                    'No finding fits these filters. Widen them to see the others.',
                    'Keine Feststellung passt zu diesen Filtern. Erweitern Sie sie, um die übrigen zu sehen.',
                  )}
                </Empty>
              )}
              <Pager page={page} size={PAGE} />
            </>
          )}
        </Answered>
      )}
    </>
  );
}
