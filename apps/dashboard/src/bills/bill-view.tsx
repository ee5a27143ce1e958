import type { BillLine, WrittenTerms } from '@tarifbuch/billing';
import { own, unique } from '@tarifbuch/common';
import { billAnswerBlocks, verdictOn } from '@tarifbuch/report/browser';
import type { BillAnswer, DisputesAnswer, DisputeWriteAnswer, TariffTermsAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { binder, Field, FileDrop } from '../parts/fields';
import { Download } from '../parts/links';
import { Answered, Empty } from '../parts/states';
import { Blocks, Table } from '../parts/table';
import { TariffField } from '../parts/tariff-field';
import { bodyOf, MayWrite, send, useSettled, Write, type Writing } from '../parts/write';
import { filled } from '../record/clause-draft';
import { address, part, useAnswer, type Parameters } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { BillForm, componentsIn, pairsOf, termsOf } from './bill-form';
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
      {tariff.data && <Result tariff={tariff.data} />}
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

function Result({ tariff }: { tariff: TariffTermsAnswer }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [path, terms] = [`tariffs/${part(tariff.tariff)}`, termsOf(place, tariff)];
  const isReady = terms.from && terms.to && (terms.kwh ?? terms.usage?.[0]);
  const frozen = place.get('prices') === 'frozen';
  const question = { ...terms, ledgerAt: place.ledgerAt, prices: place.get(frozen ? 'frozenOn' : 'prices') };
  const billed = {
    billed: place.get('billed'),
    billedLine: pairsOf(
      place,
      'line',
      componentsIn(tariff).map(({ id }) => id),
    ),
  };
  const asked = useSettled(isReady ? JSON.stringify({ ...question, ...billed }) : undefined);
  const query = useAnswer<BillAnswer>(asked && `${path}/bill`, JSON.parse(asked ?? '{}') as Parameters, true);
  if (!isReady)
    return (
      <Empty>
        {voice.say(
          'Enter the period and the consumption, and the bill appears here.',
          'Geben Sie Zeitraum und Verbrauch ein, dann erscheint hier die Abrechnung.',
        )}
      </Empty>
    );

  const reference = ({ explain }: BillLine): { label: string; anchor: string } | undefined =>
    explain
      ? { label: voice.say('why', 'warum'), anchor: place.to(`/${path}`, { on: explain.on, price: explain.component }) }
      : undefined;
  const prices = {
    '': voice.say('As applied', 'Wie angewandt'),
    computed: voice.say('By the clause', 'Nach Klausel'),
    frozen: voice.say('Frozen at a day', 'Eingefroren auf einen Tag'),
  };
  const title = voice.say('The bill, worked out again', 'Die Rechnung, nachgerechnet');
  const answer = query.data;
  const lines = unique([
    ...(answer?.lines.map(({ component }) => component) ?? []),
    ...billed.billedLine.map((pair) => pair.replace(/=.*/, '')),
  ]).map((id) => {
    const { net, difference } = own(answer?.components, id) ?? {};
    const label = `${id} ${voice.say('as billed', 'laut Rechnung')}`;
    return [
      id,
      <input
        key={id}
        aria-label={label}
        size={10}
        value={place.get(`line.${id}`)}
        onChange={({ target }) => place.set({ [`line.${id}`]: target.value })}
      />,
      voice.money(net),
      difference ? voice.signedMoney(difference) : '–',
    ];
  });
  return (
    <>
      <section>
        <h2>{title}</h2>
        <div className="fields">
          <Field
            label={voice.say('Prices', 'Preise')}
            options={prices}
            value={place.get('prices')}
            onChange={(value) => place.set({ prices: value })}
          />
          {frozen && (
            <Field
              type="date"
              label={voice.say('Frozen at', 'Eingefroren auf')}
              value={place.get('frozenOn')}
              onChange={(frozenOn) => place.set({ frozenOn })}
            />
          )}
        </div>
        <Answered query={query}>
          {(bill) => (
            <>
              {bill.difference && (
                <p className="verdict" role="status">
                  {verdictOn(bill.difference, bill.prices, voice)}
                </p>
              )}
              <Blocks label={title} blocks={billAnswerBlocks(bill, voice, reference)} />
            </>
          )}
        </Answered>
        {lines.length > 0 && (
          <>
            <h3>{voice.say('Line by line', 'Zeile für Zeile')}</h3>
            <Table
              label={voice.say('Line by line', 'Zeile für Zeile')}
              align="wrrr"
              headings={voice.say(
                'Price|Billed, net EUR|Worked out|Difference',
                'Preis|Berechnet, netto EUR|Nachgerechnet|Unterschied',
              )}
              rows={lines}
            />
          </>
        )}
        {answer && (
          <p className="actions">
            <Download path={`${path}/dossier`} parameters={question}>
              {voice.say('Dossier with this bill (PDF)', 'Dossier mit dieser Abrechnung (PDF)')}
            </Download>
          </p>
        )}
      </section>
      <section className="screen-only">
        <h2>{voice.say('Put this bill into a dispute', 'Diese Rechnung in einen Streitfall aufnehmen')}</h2>
        <MayWrite>
          <Opening tariff={tariff.tariff} terms={terms} amount={billed.billed} />
        </MayWrite>
      </section>
    </>
  );
}

function Opening({ tariff, terms, amount }: { tariff: string; terms: WrittenTerms; amount: string }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [form, setForm] = useState<Partial<Record<'contract' | 'received' | 'contractStart' | 'question', string>>>({
    contract: place.get('dispute'),
  });
  const [bind, { received, ...opening }] = [binder(form, setForm), form];
  const all = useAnswer<DisputesAnswer>('disputes', { ledgerAt: place.ledgerAt, limit: 10_000 }).data?.disputes ?? [];
  const known = all.find((each) => each.contract === form.contract?.trim() && each.tariff === tariff);
  const billOf = (dispute: string): Writing => ({
    path: `disputes/${part(dispute)}/bills`,
    body: { ...terms, received, amount },
  });
  const next = async ({ dispute }: DisputeWriteAnswer): Promise<string> => {
    if (!known) await send(billOf(dispute), { lang: voice.language });
    return address(`/disputes/${part(dispute)}`);
  };
  const writing = known ? billOf(known.dispute) : { path: 'disputes', body: filled({ ...opening, tariff }) };
  return (
    <>
      <div className="fields">
        <Field
          label={voice.say('Contract number', 'Vertragsnummer')}
          hint={voice.say('Never a name or an address', 'Nie ein Name oder eine Anschrift')}
          suggestions={all.map(({ contract }) => contract)}
          {...bind('contract')}
        />
        <Field type="date" label={voice.say('Bill received on', 'Rechnung erhalten am')} {...bind('received')} />
        {!known && (
          <Field
            type="date"
            label={voice.say('Start of supply', 'Lieferbeginn')}
            hint={voice.say('For the three-year rule', 'Für die Dreijahreslösung')}
            {...bind('contractStart')}
          />
        )}
        {!known && (
          <Field size="wide" label={voice.say('What is in dispute', 'Worum gestritten wird')} {...bind('question')} />
        )}
      </div>
      <Write<DisputeWriteAnswer>
        writing={form.contract && received && amount ? writing : undefined}
        goesOn={!known}
        needs={voice.say(
          "Give the billed amount, the contract's number and the day of receipt.",
          'Nennen Sie Rechnungsbetrag, Vertragsnummer und Tag des Zugangs.',
        )}
        confirm={
          known ? voice.say('Add the bill', 'Rechnung aufnehmen') : voice.say('Open the dispute', 'Streitfall eröffnen')
        }
        next={next}
      >
        {() => (
          <p>
            {voice.say('The bill', 'Die Rechnung')} {voice.range(terms.from, terms.to)}, {amount} EUR.
          </p>
        )}
      </Write>
    </>
  );
}
