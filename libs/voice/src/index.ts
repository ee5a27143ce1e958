export * from './voice';
