export * from './contract-file';
