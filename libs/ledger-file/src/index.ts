export * from './json-schema';
export * from './read-ledger-file';
export { decodeAnyText, MAX_FILE_BYTES } from './decode';
