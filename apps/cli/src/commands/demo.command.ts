import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { problem, text } from '@tarifbuch/common';
import { explainReport } from '@tarifbuch/report';
import { explain, record, type Ledger } from '@tarifbuch/use-cases';
import { Command } from 'nest-commander';
import { ledgerFileAt } from '../files';
import { withLedger } from '../open-ledger';
import { PACKAGE_ROOT } from '../package-root';
import { keyFolder } from '../proof-files';
import { serverSettingsOf } from '../server-settings';
import type { Usage } from '../usage';
import { PORT, portOf } from './shared-options';
import { TarifbuchCommand } from './tarifbuch-command';

const DEMO_FOLDER = '.demo';
const DEMO_STORE = join(DEMO_FOLDER, 'demo.sqlite');
const SHOWN_PRICE = { tariff: 'kehl-kreuzmatt', component: 'AP', on: '2025-03-01' };

@Command({ name: 'demo' })
export class DemoCommand extends TarifbuchCommand<{ port?: string }> {
  protected readonly usage: Usage = {
    summary: text(
      'Loads the examples into a demo ledger, and serves it.',
      'Lädt die Beispiele in ein Demo-Tarifbuch und stellt es bereit.',
    ),
    options: [PORT],
    examples: ['demo', 'demo --lang de --port 8080'],
  };

  async run(): Promise<void> {
    if (this.options.store !== undefined) {
      const message = text(
        `The demo always uses ${DEMO_STORE}, so that no example gets into a real ledger.`,
        `Die Demo nutzt immer ${DEMO_STORE}, damit kein Beispiel in ein echtes Tarifbuch gerät.`,
      );
      throw problem('usage', message, { path: 'store' });
    }
    const port = portOf(this.options);
    const { serveUntilStopped } = await import('../serving.js');
    mkdirSync(DEMO_FOLDER, { recursive: true });
    await withLedger(DEMO_STORE, async (ledger) => {
      if ((await ledger.snapshot()).size === 0) await recordExamples(ledger);
      if (!this.terminal.json) await this.introduce(ledger);
      const settings = serverSettingsOf({ logLevel: 'warn' }, {});
      await serveUntilStopped(
        ledger,
        { ...settings, keyring: keyFolder(join(DEMO_FOLDER, 'keys')), port, isDemo: true },
        this.terminal,
      );
    });
  }

  private async introduce(ledger: Ledger): Promise<void> {
    const next = `npx tarifbuch tariffs --store ${DEMO_STORE}`;
    this.terminal.print(
      await explain(ledger, SHOWN_PRICE),
      (answer, voice) =>
        `${explainReport(answer, voice)}\n${voice.say('In another terminal, try', 'In einem zweiten Terminal')}: ${next}\n`,
    );
  }
}

async function recordExamples(ledger: Ledger): Promise<void> {
  const folder = join(PACKAGE_ROOT, 'examples');
  const names = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .sort();
  await record(
    ledger,
    names.map((name) => ledgerFileAt(join(folder, name))),
    { actor: 'demo' },
  );
}
