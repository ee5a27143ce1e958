// The wording that the dashboard shares with the command line. Nothing here needs Node.
export { severityName } from './audit';
export { billAnswerBlocks, billBlocks, comparisonBlocks, pricesName, termsLines, verdictOn } from './bill';
export type { Block, TableBlock } from './blocks';
export { fuelShareLine, partRow } from './change';
export { billTitle, deadlineBlocks, recomputationsOf, timelineBlocks, verdictBlocks } from './dispute';
export { CalculationWriter } from './explain/calculation';
export { priceLines, whyLines } from './explain/explain';
export { shown } from './explain/figures';
export { derivationSteps, scopeOf, statedLine } from './explain/inputs';
export { linkLines, restatementLine } from './explain/rebasing';
export { beginningsOf, changeName } from './history';
export { summaryOf } from './log';
export * from './terms';
