import { useEffect, useRef, type ReactNode } from 'react';
import { Link, NavLink, Route, Routes, useLocation } from 'react-router';
import { BillView } from '../bills/bill-view';
import { DisputeView } from '../bills/dispute-view';
import { FindingsView } from '../findings/findings-view';
import { ImportView } from '../indices/import-view';
import { IndicesView } from '../indices/indices-view';
import { SeriesView } from '../indices/series-view';
import { EventView } from '../ledger/event-view';
import { LedgerView } from '../ledger/ledger-view';
import { OverviewView } from '../overview/overview-view';
import { RecordView } from '../record/record-view';
import { TariffView } from '../tariff/tariff-view';
import { useMe } from './api';
import { LanguageSwitch, useVoice } from './language';
import { Pinned, Title } from './place';

export function App(): ReactNode {
  const [voice, me, { pathname }] = [useVoice(), useMe(), useLocation()];
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    main.current?.focus();
    scrollTo(0, 0);
  }, [pathname]);
  const views = {
    '/': voice.say('Overview', 'Übersicht'),
    '/findings': voice.say('Findings', 'Feststellungen'),
    '/indices': voice.say('Indices', 'Indizes'),
    '/bills': voice.say('Bills and disputes', 'Rechnungen und Streitfälle'),
    '/record': voice.say('Record', 'Erfassen'),
    '/ledger': voice.say('Ledger', 'Protokoll'),
  };
  return (
    <>
      <a className="skip" href="#main">
        {voice.say('Skip to the content', 'Zum Inhalt')}
      </a>
      <header>
        <Link className="brand" to="/">
          Tarifbuch
        </Link>
        <nav aria-label={voice.say('Main', 'Hauptmenü')}>
          {Object.entries(views).map(([path, name]) => (
            <NavLink key={path} to={path}>
              {name}
            </NavLink>
          ))}
        </nav>
        <form className="account" method="post" action="/sign-out">
          <span>{me && `${me.name} (${me.role})`}</span>
          <LanguageSwitch />
          <button className="plain">{voice.say('Sign out', 'Abmelden')}</button>
        </form>
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        <Routes>
          <Route element={<Pinned />}>
            <Route index element={<OverviewView />} />
            <Route path="tariffs/:id" element={<TariffView />} />
            <Route path="findings" element={<FindingsView />} />
            <Route path="indices" element={<IndicesView />} />
            <Route path="indices/series/:code" element={<SeriesView />} />
            <Route path="bills" element={<BillView />} />
            <Route path="disputes/:id" element={<DisputeView />} />
            <Route path="ledger" element={<LedgerView />} />
            <Route path="ledger/:position" element={<EventView />} />
            <Route path="record/:form?" element={<RecordView />} />
          </Route>
          <Route path="indices/import" element={<ImportView />} />
          <Route
            path="*"
            element={
              <Title about={<Link to="/">{voice.say('Go to the overview', 'Zur Übersicht')}</Link>}>
                {voice.say('There is no such page', 'Diese Seite gibt es nicht')}
              </Title>
            }
          />
        </Routes>
      </main>
    </>
  );
}
