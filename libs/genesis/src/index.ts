export * from './fetch-table';
export { GENESIS_URL, type Connection } from './request';
