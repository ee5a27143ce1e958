export * from './frequency';
export type { FoundSeries, FoundValue } from './found-series';
export * from './read-index-files';
export * from './select';
export { DATE_ORDERS, type DateOrder } from './time-cells';
export * from './choose';
export * from './news';
export * from './settle';
