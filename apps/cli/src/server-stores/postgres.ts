// The build resolves a library's alias in static imports only, so a lazy import needs this file.
export { PostgresStore } from '@tarifbuch/postgres-store';
