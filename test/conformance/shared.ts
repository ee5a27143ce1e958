import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/scratch';

/** Reads the reference material in the folder "shared" beside the project. */
export const readShared = (path) => readFileSync(join(ROOT, '../shared', path), 'utf8');
