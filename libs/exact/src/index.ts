export * from './amount';
export * from './differences';
export * from './parse-number';
export * from './ratio';
export * from './rounding';
export * from './units';
