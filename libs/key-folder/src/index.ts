export * from './key-folder';
