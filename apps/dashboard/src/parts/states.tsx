import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Refusal } from '../shell/api';
import { useVoice } from '../shell/language';
import { fieldName, withFieldNames } from './field-names';

export function Loading(): ReactNode {
  return (
    <p className="quiet loading" role="status">
      {useVoice().say('Loading …', 'Wird geladen …')}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Failure({ error, isFile = false }: { error: Error; isFile?: boolean }): ReactNode {
  const voice = useVoice();
  const { status, problem } = error instanceof Refusal ? error : new Refusal(0);
  const faults = status === 401 ? [] : (problem?.errors ?? []);
  const reload = (
    <button type="button" onClick={() => location.reload()}>
      {status === 401 ? voice.say('Sign in', 'Anmelden') : voice.say('Try again', 'Erneut versuchen')}
    </button>
  );
  return (
    <div className="failure" role="alert">
      {status === 401 && <p>{voice.say('You are no longer signed in.', 'Sie sind nicht mehr angemeldet.')}</p>}
      {status !== 401 && !problem && (
        <p>
          {voice.say(
            'The server does not answer. Is Tarifbuch still running?',
            'Der Server antwortet nicht. Läuft Tarifbuch noch?',
          )}
        </p>
      )}
      {faults.map(({ message, line, path }, index) => {
        const where =
          isFile && line
            ? `${voice.say('Line', 'Zeile')} ${line}`
            : path
                ?.split('.')
                .slice(-2)
                .map((key) => fieldName(key, voice))
                .join(' › ');
        return (
          <p key={index}>
            {where && <strong>{where}: </strong>}
            {withFieldNames(message, voice)}
          </p>
        );
      })}
      {(status === 0 || status === 401 || status >= 429) && reload}
    </div>
  );
}

export function Answered<Answer>({
  query,
  children,
}: {
  query: UseQueryResult<Answer>;
  children: (answer: Answer) => ReactNode;
}): ReactNode {
  if (query.error) return <Failure error={query.error} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}

export function Questions({ texts }: { texts: readonly string[] }): ReactNode {
  const voice = useVoice();
  return texts.map((text) => (
    <p key={text} className="banner">
      {withFieldNames(text, voice)}
    </p>
  ));
}
