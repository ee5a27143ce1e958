import { severityName } from '@tarifbuch/report/browser';
import { missingSentence } from '@tarifbuch/tariff';
import type { AuditAnswer, OverviewAnswer, TariffOverview } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { DisputeList } from '../bills/dispute-list';
import { LastVerification } from '../ledger/verification';
import { Field } from '../parts/fields';
import { Pager } from '../parts/links';
import { Answered, Empty, Failure } from '../parts/states';
import { useSettled } from '../parts/use-settled';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';

const PAGE = 20;
const LISTED_PRICES = 4;

export function OverviewView(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const { ledgerAt, asOf } = place;
  const search = useSettled(place.get('search'));
  const asked = { ledgerAt, asOf, search, offset: place.get('offset'), limit: PAGE };
  // The prices are shown at once, and the findings when the audit is through.
  const query = useAnswer<OverviewAnswer>('overview', { ...asked, unaudited: true }, true);
  const audited = useAnswer<OverviewAnswer>(
    query.isSuccess && !query.isPlaceholderData ? 'overview' : undefined,
    asked,
  );
  return (
    <>
      <Title
        about={
          <>
            {voice.say('Prices on', 'Preise am')} {voice.date(asOf)} · <LastVerification />{' '}
            <Link to="/ledger">{voice.say('Verify', 'Prüfen')}</Link>
          </>
        }
      >
        {voice.say('Overview', 'Übersicht')}
      </Title>
      <div className="fields filters">
        <Field
          type="search"
          size="wide"
          label={voice.say('Find a tariff or supplier', 'Tarif oder Versorger suchen')}
          value={place.get('search')}
          onChange={(value) => place.set({ search: value, offset: '' })}
        />
      </div>
      <Answered query={query}>
        {({ tariffs, page, openDisputes }) => (
          <>
            {audited.error && <Failure error={audited.error} />}
            {(audited.data?.tariffs ?? tariffs).map((tariff) => (
              <TariffCard key={tariff.id} tariff={tariff} />
            ))}
            {page.total === 0 && (
              <Empty>
                {search ? (
                  voice.say('No tariff fits. Try fewer words.', 'Kein Tarif passt. Versuchen Sie weniger Wörter.')
                ) : (
                  <>
                    {voice.say('The ledger has no tariffs yet.', 'Das Tarifbuch hat noch keine Tarife.')}{' '}
                    <Link to="/record">{voice.say('Record the first', 'Den ersten erfassen')}</Link>
                  </>
                )}
              </Empty>
            )}
            <Pager page={page} size={PAGE} />
            <section>
              <h2>{voice.say('Open disputes', 'Offene Streitfälle')}</h2>
              <DisputeList disputes={openDisputes} />
            </section>
          </>
        )}
      </Answered>
    </>
  );
}

function TariffCard({ tariff: { id, name, supplier, prices, findings, next } }: { tariff: TariffOverview }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const billed = Object.entries(prices).filter(([, price]) => price.billed);
  // One row stands for its component.
  const shown = billed
    .filter(([key], index) => billed.findIndex(([other]) => other.split('.')[0] === key.split('.')[0]) === index)
    .slice(0, LISTED_PRICES);
  return (
    <article className="tariff-card" aria-label={name ?? id}>
      <div>
        <h2>
          <Link to={place.to(`/tariffs/${part(id)}`)}>{name ?? id}</Link>
        </h2>
        <p className="quiet">{supplier}</p>
        {findings ? (
          <Badges id={id} findings={findings} />
        ) : (
          <p className="quiet">{voice.say('Auditing …', 'Wird geprüft …')}</p>
        )}
      </div>
      <dl className="prices">
        {shown.map(([key, { net, unit }]) => (
          <div key={key}>
            <dt>{key}</dt>
            <dd>
              {net === null ? (
                <span className="quiet">{voice.say('unknown', 'unbekannt')}</span>
              ) : (
                <>
                  <b>{voice.number(net)}</b> {voice.unit(unit)} {voice.say('net', 'netto')}
                </>
              )}
            </dd>
          </div>
        ))}
        {billed.length > shown.length && (
          <div>
            <dt />
            <dd className="quiet">
              + {billed.length - shown.length} {voice.say('more', 'weitere')}
            </dd>
          </div>
        )}
      </dl>
      <div>
        <p>
          {next ? (
            <>
              {voice.say('Next adjustment', 'Nächste Anpassung')}: <b>{voice.date(next.on)}</b> (
              {next.components.join(', ')})
            </>
          ) : (
            voice.say('No adjustment is scheduled.', 'Keine Anpassung vorgesehen.')
          )}
        </p>
        {next?.missing.length === 0 && (
          <p className="quiet">{voice.say('All its values are there.', 'Alle Werte liegen vor.')}</p>
        )}
        {next && next.missing.length > 0 && (
          <details>
            <summary>
              {voice.say('It still lacks', 'Es fehlen noch')}{' '}
              {[...new Set(next.missing.map(({ input }) => input))].join(', ')}
            </summary>
            <ul>
              {next.missing.map((missing, index) => (
                <li key={index}>{missingSentence(missing, voice)}</li>
              ))}
            </ul>
            <Link to="/indices/import">{voice.say('Import index values', 'Indexwerte importieren')}</Link>
          </details>
        )}
      </div>
    </article>
  );
}

function Badges({ id, findings }: { id: string; findings: AuditAnswer['summary'] }): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const severities = (['error', 'warning', 'note'] as const).filter((severity) => findings[severity] > 0);
  return (
    <p className="badges">
      {severities.map((severity) => (
        <Link key={severity} className={`badge ${severity}`} to={place.to('/findings', { tariff: id, severity })}>
          {findings[severity]} × {severityName(severity, voice)}
        </Link>
      ))}
      {findings.notChecked > 0 && (
        <Link className="badge" to={place.to('/findings', { tariff: id, severity: 'unchecked' })}>
          {findings.notChecked} {voice.say('not checked', 'ungeprüft')}
        </Link>
      )}
      {severities.length + findings.notChecked === 0 && (
        <span className="badge good">{voice.say('No findings', 'Keine Feststellungen')}</span>
      )}
    </p>
  );
}
