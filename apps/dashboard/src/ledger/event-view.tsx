import { eventName, summaryOf } from '@tarifbuch/report/browser';
import type { EventAnswer, LoggedEvent } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { useParams } from 'react-router';
import { Field } from '../parts/fields';
import { Events } from '../parts/links';
import { Answered } from '../parts/states';
import { MayWrite, Write } from '../parts/write';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { moment } from './verification';

const FINAL = ['PriceComputed', 'EventRetracted', 'TokenIssued', 'TokenRevoked'];

export function EventView(): ReactNode {
  const [{ ledgerAt }, { position = '' }] = [usePlace(), useParams()];
  return (
    <Answered query={useAnswer<EventAnswer>(`events/${part(position)}`, { ledgerAt })}>
      {({ event }) => <Details key={event.position} event={event} />}
    </Answered>
  );
}

function Details({ event }: { event: LoggedEvent }): ReactNode {
  const voice = useVoice();
  const { position, type, data, recordedAt, actor, hash, retractedBy } = event;
  const [reason, setReason] = useState('');
  return (
    <>
      <Title about={`${moment(recordedAt, voice)} · ${actor}`}>{`#${position} ${eventName(type, voice)}`}</Title>
      {retractedBy !== undefined && (
        <p className="banner">
          {voice.say('This was retracted by', 'Das wurde zurückgenommen mit')} <Events positions={[retractedBy]} />.
        </p>
      )}
      <section>
        <p className="strong">{summaryOf(event, voice)}</p>
        {type === 'DocumentAttached' && (
          <p>
            <a href={`/v1/documents/${data.sha256}`}>{voice.say('Download the document', 'Dokument herunterladen')}</a>
          </p>
        )}
        <pre>{JSON.stringify(data, null, 2)}</pre>
        <p className="quiet">Hash: {hash}</p>
      </section>
      {retractedBy === undefined && !FINAL.includes(type) && (
        <section className="screen-only">
          <h2>{voice.say('Retract it as a mistake', 'Als Fehler zurücknehmen')}</h2>
          <MayWrite>
            <div className="fields">
              <Field size="full" label={voice.say('Reason', 'Grund')} value={reason} onChange={setReason} />
            </div>
            <Write
              writing={reason.trim() ? { path: `events/${position}/retraction`, body: { reason } } : undefined}
              needs={voice.say('Give a reason.', 'Nennen Sie einen Grund.')}
              confirm={voice.say('Retract', 'Zurücknehmen')}
              next={() => `/ledger/${position}`}
            />
          </MayWrite>
        </section>
      )}
    </>
  );
}
