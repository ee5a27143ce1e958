import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { problem, text } from '@tarifbuch/common';
import type { Keyring } from '@tarifbuch/proof';
import { checkpoint, type Ledger, type LedgerHead } from '@tarifbuch/use-cases';
import type { Monitor } from './monitor';

export interface CheckpointSettings {
  everySeconds: number;
  /** Without it, checkpoints go to the log alone. */
  folder?: string;
}

/** Signs the ledger whenever it has grown, but never one that does not extend what was signed before. */
export class PeriodicCheckpoints {
  private last?: LedgerHead;
  private running: Promise<void> = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly ledger: Ledger,
    private readonly keyring: Keyring,
    private readonly monitor: Monitor,
    private readonly settings: CheckpointSettings,
  ) {}

  start(): void {
    this.timer = setInterval(() => void this.run(), this.settings.everySeconds * 1000);
  }

  /** What was written since the last one gets a checkpoint too. */
  stop(): Promise<void> {
    clearInterval(this.timer);
    return this.settings.folder === undefined ? this.running : this.run();
  }

  private run(): Promise<void> {
    return (this.running = this.running
      .then(() => this.sign())
      .catch((error: unknown) => {
        this.monitor.checkpointFailures.inc();
        this.monitor.fault(error);
      }));
  }

  private async sign(): Promise<void> {
    const snapshot = await this.ledger.snapshot();
    const { last } = this;
    if (last && (snapshot.size < last.size || (await snapshot.upTo(last.size, 'size').head()).root !== last.root))
      throw problem(
        'store-unavailable',
        text(
          `The ledger no longer extends its checkpoint of size ${last.size}.`,
          `Das Tarifbuch setzt seinen Prüfpunkt der Größe ${last.size} nicht mehr fort.`,
        ),
      );
    if (snapshot.size === (last?.size ?? 0)) return;
    const signed = await checkpoint(this.ledger, this.keyring, { ledgerAt: String(snapshot.size) });
    this.monitor.log.info({ size: signed.size, checkpoint: signed.checkpoint }, 'checkpoint');
    const { folder } = this.settings;
    if (folder !== undefined) {
      // The root is in the name, so that a rewritten ledger cannot replace the checkpoint that would expose it.
      const file = join(folder, `checkpoint-${signed.size}-${signed.root.slice(0, 12)}.txt`);
      const draft = `${file}.${randomUUID()}.part`;
      await mkdir(folder, { recursive: true });
      await writeFile(draft, signed.checkpoint, { flush: true });
      await rename(draft, file);
    }
    this.last = signed;
    this.monitor.checkpointSize.set(signed.size);
  }
}
