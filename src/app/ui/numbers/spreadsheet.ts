export { type Cell, estimateColumns, sideBySide, toSpreadsheet } from '../../../core/spreadsheet.ts';
