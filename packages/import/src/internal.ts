export { TOOLS } from './detect.ts';
export { type ImportOptions, importSite } from './import-site.ts';
export { type Counts, formatReport, groupNotes, type ImportResult, placeOf } from './report.ts';
