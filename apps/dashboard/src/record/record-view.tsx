import type { TariffTermsAnswer } from '@tarifbuch/use-cases';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { FileDrop } from '../parts/fields';
import { Answered } from '../parts/states';
import { TariffField } from '../parts/tariff-field';
import { MayWrite, Write } from '../parts/write';
import { address, part, useAnswer } from '../shell/api';
import { useVoice } from '../shell/language';
import { Title, usePlace } from '../shell/place';
import { ClauseChangeForm, TariffForm } from './clause-forms';
import { SheetForm } from './sheet-form';
import { ValuesForm } from './values-form';

export function RecordView(): ReactNode {
  const [voice, place, { form = 'tariff' }] = [useVoice(), usePlace(), useParams()];
  const forms: [id: string, name: string, content: ReactNode][] = [
    ['tariff', voice.say('New tariff', 'Neuer Tarif'), <TariffForm key="tariff" />],
    ['clause', voice.say('Clause change', 'Klauseländerung'), <ForTariff key="clause" form={ClauseChangeForm} />],
    ['sheet', voice.say('Price sheet', 'Preisblatt'), <ForTariff key="sheet" form={SheetForm} />],
    ['values', voice.say('Index values', 'Indexwerte'), <ValuesForm key="values" />],
    ['file', voice.say('Ledger file', 'Tarifbuch-Datei'), <FileForm key="file" />],
  ];
  const [, name, content] = forms.find(([id]) => id === form) ?? forms[0] ?? [];
  return (
    <>
      <Title
        about={voice.say(
          "Nothing can be erased, so enter no customer's name or address.",
          'Nichts lässt sich löschen. Geben Sie deshalb keine Namen oder Anschriften von Kunden ein.',
        )}
      >
        {voice.say('Record', 'Erfassen')}
      </Title>
      <MayWrite>
        <nav className="tabs" aria-label={voice.say('Forms', 'Formulare')}>
          {forms.map(([id, label]) => (
            <Link
              key={id}
              aria-current={id === form ? 'page' : undefined}
              to={address(`/record/${id}`, { tariff: place.get('tariff') })}
            >
              {label}
            </Link>
          ))}
        </nav>
        <section>
          <h2>{name}</h2>
          {content}
        </section>
      </MayWrite>
    </>
  );
}

function ForTariff({ form: Form }: { form: (props: { terms: TariffTermsAnswer }) => ReactNode }): ReactNode {
  const place = usePlace();
  const tariff = place.get('tariff');
  const query = useAnswer<TariffTermsAnswer>(tariff && `tariffs/${part(tariff)}`, { ledgerAt: place.ledgerAt });
  return (
    <>
      <div className="fields">
        <TariffField value={tariff} onChange={(id) => place.set({ tariff: id })} />
      </div>
      {tariff && <Answered query={query}>{(terms) => <Form key={tariff} terms={terms} />}</Answered>}
    </>
  );
}

function FileForm(): ReactNode {
  const voice = useVoice();
  const [[file, setFile], [document, setDocument]] = [useState<File[]>([]), useState<File[]>([])];
  return (
    <>
      <FileDrop
        multiple
        accept=".yaml,.yml,.json"
        label={voice.say('Drop ledger files here, or choose them', 'Tarifbuch-Dateien hier ablegen oder auswählen')}
        hint={voice.say('YAML or JSON. Only what is new is added.', 'YAML oder JSON. Nur Neues kommt hinzu.')}
        onFiles={setFile}
      />
      <FileDrop
        multiple
        label={voice.say('Documents that they name', 'Dokumente, die sie nennen')}
        hint="Optional"
        onFiles={setDocument}
      />
      <Write
        writing={file.length > 0 ? { path: 'records', files: { file, document } } : undefined}
        needs={voice.say('Choose a file.', 'Wählen Sie eine Datei.')}
        confirm={voice.say('Record the files', 'Dateien erfassen')}
        next={() => '/'}
      />
    </>
  );
}
