import { eventName, EVENT_NAMES, summaryOf } from '@tarifbuch/report/browser';
import type { LogAnswer } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { Field } from '../parts/fields';
import { Events } from '../parts/links';
import { Answered, Empty } from '../parts/states';
import { Table } from '../parts/table';
import { TariffField } from '../parts/tariff-field';
import { useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { moment, Verification } from './verification';

const PAGE = 50;

export function LedgerView(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const [tariff, type] = [place.get('tariff'), place.get('type')];
  // Unfiltered, the newest events are the ones to see first.
  const after = Number(place.get('after') || (tariff || type ? 0 : Math.max(0, Number(place.ledgerAt) - PAGE)));
  const query = useAnswer<LogAnswer>('events', { ledgerAt: place.ledgerAt, tariff, type, after, limit: PAGE }, true);
  const types = {
    '': voice.say('All', 'Alle'),
    ...Object.fromEntries(Object.entries(EVENT_NAMES).map(([key, name]) => [key, voice.of(name)])),
  };
  const title = voice.say('Events', 'Ereignisse');
  return (
    <>
      <Title
        about={
          query.data &&
          `${voice.events(query.data.ledger.size)} · ${voice.say('root', 'Wurzel')} ${query.data.ledger.root}`
        }
      >
        {voice.say('Ledger', 'Protokoll')}
      </Title>
      <Verification />
      <section>
        <h2>{title}</h2>
        <div className="fields">
          <TariffField optional value={tariff} onChange={(id) => place.set({ tariff: id, after: '' })} />
          <Field
            label={voice.say('Type', 'Art')}
            options={types}
            value={type}
            onChange={(chosen) => place.set({ type: chosen, after: '' })}
          />
        </div>
        <Answered query={query}>
          {({ events, next }) =>
            events.length === 0 ? (
              <Empty>
                {voice.say(
                  'No events. Widen the filters, or record something.',
                  'Keine Ereignisse. Erweitern Sie die Filter, oder erfassen Sie etwas.',
                )}
              </Empty>
            ) : (
              <>
                <Table
                  label={title}
                  align="llllw"
                  headings={voice.say('Event|Recorded|By|Type|What', 'Ereignis|Erfasst|Von|Art|Inhalt')}
                  rows={(tariff || type ? events : events.toReversed()).map((event) => [
                    <Events key="event" positions={[event.position]} />,
                    moment(event.recordedAt, voice),
                    event.actor,
                    eventName(event.type, voice),
                    <>
                      {event.retractedBy !== undefined && (
                        <span className="badge warning">{voice.say('retracted', 'zurückgenommen')}</span>
                      )}{' '}
                      {summaryOf(event, voice)}
                    </>,
                  ])}
                />
                <p className="actions pager">
                  <button type="button" disabled={after === 0} onClick={() => place.set({ after: '0' })}>
                    {voice.say('First', 'Anfang')}
                  </button>
                  {!tariff && !type && (
                    <button
                      type="button"
                      disabled={after === 0}
                      onClick={() => place.set({ after: String(Math.max(0, after - PAGE)) })}
                    >
                      {voice.say('Earlier', 'Früher')}
                    </button>
                  )}
                  <button type="button" disabled={next === null} onClick={() => place.set({ after: String(next) })}>
                    {voice.say('Later', 'Später')}
                  </button>
                </p>
              </>
            )
          }
        </Answered>
      </section>
    </>
  );
}
