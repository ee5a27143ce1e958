export * from './esdb-store';
