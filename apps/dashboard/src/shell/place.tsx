import { useEffect, type ReactNode } from 'react';
import { Link, Navigate, Outlet, useLocation, useSearchParams } from 'react-router';
import { Failure, Loading } from '../parts/states';
import { address, useStatus, type Parameters } from './api';
import { useVoice } from './language';

/** The state of a view lives in its address. */
export interface Place {
  get: (name: string) => string;
  set: (changes: Record<string, string>) => void;
  /** The size of the ledger, and the day that counts as today. */
  ledgerAt: string;
  asOf: string;
  /** The address of another view, on the same state of the ledger. */
  to: (path: string, parameters?: Parameters) => string;
}

export function usePlace(): Place {
  const [search, setSearch] = useSearchParams();
  const get = (name: string): string => search.get(name) ?? '';
  const [at, asOf] = [get('at'), get('asOf')];
  return {
    get,
    set: (changes) =>
      setSearch(
        Object.entries({ ...Object.fromEntries(search), ...changes }).filter(([, value]) => value !== ''),
        { replace: true },
      ),
    ledgerAt: at,
    asOf,
    to: (path, parameters) => address(path, { ...parameters, at, asOf }),
  };
}

/** Writes the ledger's size and today's date into the address, so that it shows the same answer for ever. */
export function Pinned(): ReactNode {
  const place = usePlace();
  const [{ pathname }, [search], status, voice] = [useLocation(), useSearchParams(), useStatus(), useVoice()];
  if (!place.ledgerAt || !place.asOf) return <Pinning key={pathname} />;
  const isOld = status.data && (String(status.data.size) !== place.ledgerAt || status.data.today !== place.asOf);
  return (
    <>
      {isOld && (
        <p className="banner">
          {voice.say(
            `This is the ledger as of ${place.asOf}, with ${place.ledgerAt} events.`,
            `Das ist das Tarifbuch mit Stand ${voice.date(place.asOf)} und ${place.ledgerAt} Ereignissen.`,
          )}{' '}
          <Link to={address(pathname, { ...Object.fromEntries(search), at: '', asOf: '' })}>
            {voice.say('Show the latest', 'Neuesten Stand zeigen')}
          </Link>
        </p>
      )}
      <Outlet />
    </>
  );
}

function Pinning(): ReactNode {
  const { data, error, isFetchedAfterMount } = useStatus();
  const [{ pathname }, [search]] = [useLocation(), useSearchParams()];
  if (error) return <Failure error={error} />;
  if (!data || !isFetchedAfterMount) return <Loading />;
  return (
    <Navigate
      replace
      to={address(pathname, {
        ...Object.fromEntries(search),
        at: search.get('at') || data.size,
        asOf: search.get('asOf') || data.today,
      })}
    />
  );
}

export function Title({
  children,
  about,
  actions,
}: {
  children: string;
  about?: ReactNode;
  actions?: ReactNode;
}): ReactNode {
  useEffect(() => void (document.title = `${children} · Tarifbuch`), [children]);
  return (
    <div className="title">
      <div>
        <h1>{children}</h1>
        {about && <p className="quiet">{about}</p>}
      </div>
      {actions && <div className="actions">{actions}</div>}
    </div>
  );
}
