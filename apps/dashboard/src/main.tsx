import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { App } from './shell/app';
import { LanguageProvider } from './shell/language';
import './styles/base.css';
import './styles/parts.css';

// An answer about one size of the ledger never changes, and a refusal is not cured by asking again.
const queries = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: Infinity, networkMode: 'always' } },
});

createRoot(document.getElementById('app') ?? document.body).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <LanguageProvider>
        {/* Fields that live in the address must follow it at once. */}
        <BrowserRouter useTransitions={false}>
          <App />
        </BrowserRouter>
      </LanguageProvider>
    </QueryClientProvider>
  </StrictMode>,
);
