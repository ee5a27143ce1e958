import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import type { WriteAnswer } from '@tarifbuch/use-cases';
import { useId, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useMe } from '../shell/api';
import { useVoice } from '../shell/language';
import { send, type Writing } from '../shell/send';
import { Failure, Loading } from './states';
import { useSettled } from './use-settled';
import { WriteEffect } from './write-effect';

export function MayWrite({ children }: { children: ReactNode }): ReactNode {
  const [me, voice] = [useMe(), useVoice()];
  if (me?.role !== 'reader') return me && children;
  return (
    <p className="banner">
      {voice.say(
        'You may read, but not record. Ask your administrator for the role recorder.',
        'Sie dürfen lesen, aber nichts erfassen. Bitten Sie Ihre Administration um die Rolle recorder.',
      )}
    </p>
  );
}

interface WriteProps<Answer> {
  /** Undefined while the form lacks what `needs` names. */
  writing: Writing | undefined;
  needs: string;
  confirm: string;
  /** Where to go afterwards. That view then shows the ledger with this write. */
  next: (answer: Answer) => string | Promise<string>;
  /** `next` writes something too. */
  goesOn?: boolean;
  children?: (preview: Answer) => ReactNode;
}

/** Nothing can be deleted, so a write is tried while the user types, and can be confirmed only as it was shown. */
export function Write<Answer extends WriteAnswer>({
  writing,
  needs,
  confirm,
  next,
  goesOn = false,
  children,
}: WriteProps<Answer>): ReactNode {
  const [voice, navigate, id] = [useVoice(), useNavigate(), useId()];
  const wanted = JSON.stringify(writing, (_key, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  ) as string | undefined;
  const isSettled = useSettled(wanted) === wanted;
  const preview = useQuery({
    queryKey: [id, wanted, voice.language],
    queryFn: async ({ signal }) =>
      writing && {
        answer: await send<Answer>(writing, { dryRun: true, lang: voice.language }, { signal }),
        key: crypto.getRandomValues(new Uint32Array(4)).join('-'),
      },
    enabled: !!writing && isSettled,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const write = useMutation({
    mutationFn: async (confirmed: Writing) =>
      navigate(
        await next(
          await send<Answer>(
            confirmed,
            { lang: voice.language },
            { headers: { 'idempotency-key': preview.data?.key ?? '' } },
          ),
        ),
      ),
  });
  const answer = preview.data?.answer;
  const isCurrent = isSettled && !preview.isPlaceholderData;
  const canConfirm = writing && answer && isCurrent && !write.isPending && (goesOn || answer.events.length > 0);
  return (
    <div className="preview" aria-live="polite" aria-busy={!!writing && !isCurrent}>
      <h3>{voice.say('What this would do', 'Was das bewirken würde')}</h3>
      {!writing ? (
        <p className="quiet">{needs}</p>
      ) : preview.error ? (
        <Failure error={preview.error} isFile={!writing.body} />
      ) : answer ? (
        <>
          {children?.(answer)}
          <WriteEffect answer={answer} />
        </>
      ) : (
        <Loading />
      )}
      {write.error && <Failure error={write.error} />}
      <p className="actions">
        <button
          type="button"
          className="primary"
          disabled={!canConfirm}
          onClick={() => writing && write.mutate(writing)}
        >
          {confirm}
        </button>
        <span className="quiet">
          {voice.say(
            'It can be retracted later, but never erased.',
            'Das lässt sich später zurücknehmen, aber nie löschen.',
          )}
        </span>
      </p>
    </div>
  );
}
