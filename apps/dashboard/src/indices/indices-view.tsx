import { frequencyName } from '@tarifbuch/report/browser';
import type { SeriesListAnswer } from '@tarifbuch/use-cases';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Pager } from '../parts/links';
import { Answered, Empty } from '../parts/states';
import { Table } from '../parts/table';
import { part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';

const PAGE = 100;

export function IndicesView(): ReactNode {
  const [voice, place] = [useVoice(), usePlace()];
  const query = useAnswer<SeriesListAnswer>('series', {
    ledgerAt: place.ledgerAt,
    offset: place.get('offset'),
    limit: PAGE,
  });
  const title = voice.say('Indices', 'Indizes');
  return (
    <>
      <Title
        actions={
          <>
            <Link className="button primary" to="/indices/import">
              {voice.say('Import a file', 'Datei importieren')}
            </Link>
            <Link className="button" to="/record/values">
              {voice.say('Type values', 'Werte eingeben')}
            </Link>
          </>
        }
      >
        {title}
      </Title>
      <Answered query={query}>
        {({ series, page }) =>
          page.total === 0 ? (
            <Empty>
              {voice.say(
                'There are no series yet. Import a download from Destatis.',
                'Es gibt noch keine Reihen. Importieren Sie einen Download von Destatis.',
              )}
            </Empty>
          ) : (
            <section>
              <Table
                label={title}
                align="lwlllw"
                headings={voice.say(
                  'Code|Name|Frequency|Base or unit|Values|Source',
                  'Kennung|Name|Frequenz|Basis oder Einheit|Werte|Quelle',
                )}
                rows={series.map(({ code, name, frequency, base, unit, first, last, source }) => [
                  <Link key={code} to={place.to(`/indices/series/${part(code)}`)}>
                    {code}
                  </Link>,
                  name,
                  frequencyName(frequency, voice),
                  base ? `${base} = 100` : unit,
                  first ? voice.range(first, last) : voice.say('none', 'keine'),
                  source,
                ])}
              />
              <Pager page={page} size={PAGE} />
            </section>
          )
        }
      </Answered>
    </>
  );
}
