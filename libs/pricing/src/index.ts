export * from './amounts';
export * from './change';
export * from './computed-price';
export * from './explanation';
export * from './history';
export type { InputNode, WeightedReading } from './input-value';
export * from './moves';
export * from './price';
export * from './price-book';
