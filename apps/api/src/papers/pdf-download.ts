import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { StreamableFile } from '@nestjs/common';
import type { Paper, Voice } from '@tarifbuch/report';
import contentDisposition from 'content-disposition';
import { PDF } from '../http/downloads';

let lastJob: Promise<unknown> = Promise.resolve();

/** Typesetting cannot pause for other requests, so it gets a thread. One at a time, which bounds the memory. */
export async function pdfDownload(name: string, paper: Paper, { language }: Voice): Promise<StreamableFile> {
  const job = lastJob.then(async () => {
    const worker = new Worker(join(__dirname, 'pdf-worker.js'), { workerData: { paper, language } });
    const [bytes] = (await once(worker, 'message')) as [Uint8Array];
    return bytes;
  });
  lastJob = job.catch(() => undefined);
  return new StreamableFile(await job, { type: PDF, disposition: contentDisposition(name) });
}
