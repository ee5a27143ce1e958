import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/scratch';

/** The reference material is in the folder "shared" beside the project. */
export const sharedPath = (path) => join(ROOT, '../shared', path);

export const readShared = (path) => readFileSync(sharedPath(path), 'utf8');
