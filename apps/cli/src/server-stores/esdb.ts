// The build resolves a library's alias in static imports only, so a lazy import needs this file.
export { EsdbStore } from '@tarifbuch/esdb-store';
