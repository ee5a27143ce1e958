import { startServer, type Server } from '@tarifbuch/api';
import { problem, text } from '@tarifbuch/common';
import type { Keyring } from '@tarifbuch/proof';
import type { Ledger } from '@tarifbuch/use-cases';
import type { Terminal } from './terminal';

const DEFAULT_PORT = 3000;
const ANY_FREE_PORT = 0;

/** Serves until the process is told to stop, then lets running requests finish. */
export async function serveUntilStopped(
  ledger: Ledger,
  keyring: Keyring,
  port: number | undefined,
  terminal: Terminal,
): Promise<void> {
  // A store that cannot be opened is reported now, not at the first request.
  await ledger.snapshot();
  const server = await listen(ledger, keyring, port === undefined ? [DEFAULT_PORT, ANY_FREE_PORT] : [port], terminal);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  terminal.print({ url: server.url }, ({ url }, voice) =>
    voice.say(
      `The API is at ${url}/v1. Try it at ${url}/docs. Ctrl+C stops it.\n`,
      `Die API steht unter ${url}/v1. Ausprobieren: ${url}/docs. Strg+C beendet sie.\n`,
    ),
  );
  await stopped;
  await server.close();
}

async function listen(
  ledger: Ledger,
  keyring: Keyring,
  ports: readonly number[],
  { voice }: Terminal,
): Promise<Server> {
  for (const port of ports) {
    try {
      return await startServer(ledger, { port, keyring, language: voice.language });
    } catch (error) {
      if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
  const message = text(
    `Port ${ports.join()} is taken or not allowed. 0 picks a free one.`,
    `Port ${ports.join()} ist belegt oder nicht erlaubt. 0 wählt einen freien.`,
  );
  throw problem('usage', message, { path: 'port' });
}
