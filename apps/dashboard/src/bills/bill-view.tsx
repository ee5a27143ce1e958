import type { DisputesAnswer, TariffTermsAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { FileDrop } from '../parts/fields';
import { Download } from '../parts/links';
import { Answered } from '../parts/states';
import { TariffField } from '../parts/tariff-field';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { bodyOf } from '../shell/send';
import { BillForm } from './bill-form';
import { BillResult } from './bill-result';
import { DisputeList } from './dispute-list';

export function BillView(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [id, { ledgerAt }] = [place.get('tariff'), place];
  const tariff = useAnswer<TariffTermsAnswer>(id && `tariffs/${part(id)}`, { ledgerAt });
  const disputes = useAnswer<DisputesAnswer>('disputes', { ledgerAt, limit: 10_000 });
  const [table, setTable] = useState<File[]>([]);
  return (
    <>
      <Title>{voice.say('Bills and disputes', 'Rechnungen und Streitfälle')}</Title>
      <section>
        <h2>{voice.say('Check a bill', 'Rechnung prüfen')}</h2>
        <div className="fields">
          <TariffField value={id} onChange={(chosen) => place.set({ tariff: chosen })} />
        </div>
        {id && <Answered query={tariff}>{(terms) => <BillForm tariff={terms} />}</Answered>}
      </section>
      {tariff.data && <BillResult tariff={tariff.data} />}
      <section className="screen-only">
        <h2>{voice.say('Disputes', 'Streitfälle')}</h2>
        <Answered query={disputes}>{(answer) => <DisputeList disputes={answer.disputes} />}</Answered>
      </section>
      <section className="screen-only">
        <h2>{voice.say('Check many bills', 'Viele Rechnungen prüfen')}</h2>
        <FileDrop
          label={voice.say(
            'Drop a table of contracts here, or choose one',
            'Vertragstabelle hier ablegen oder auswählen',
          )}
          hint={voice.say(
            'CSV or xlsx, with the columns contract, tariff, from, to, kwh, kw, billed. Nothing is recorded.',
            'CSV oder xlsx, mit den Spalten Vertrag, Tarif, von, bis, kWh, kW, Betrag. Nichts wird erfasst.',
          )}
          onFiles={setTable}
        />
        {table.length > 0 && (
          <Download
            path="bills"
            parameters={{ ledgerAt, tariff: id }}
            init={{ method: 'POST', body: bodyOf({ path: 'bills', files: { file: table } }) }}
          >
            {voice.say('Differences (Excel)', 'Unterschiede (Excel)')}
          </Download>
        )}
      </section>
    </>
  );
}
