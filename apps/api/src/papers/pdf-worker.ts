import { parentPort, workerData } from 'node:worker_threads';
import type { Language } from '@tarifbuch/common';
import { renderPdf } from '@tarifbuch/pdf';
import { Voice, type Paper } from '@tarifbuch/report';

const { paper, language } = workerData as { paper: Paper; language: Language };
void renderPdf(paper, new Voice(language)).then((bytes) => parentPort?.postMessage(bytes));
