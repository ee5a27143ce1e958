import { resolve } from 'node:path';

/** This file runs from dist/apps/cli/src. */
export const PACKAGE_ROOT = resolve(__dirname, '../../../..');
