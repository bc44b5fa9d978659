export type { Claim } from '../corpus/claim.ts';
export type { Project, SourceFile } from '../corpus/project.ts';
export type { Mismatch } from '../reports/mismatch.ts';
export type { Report, Result } from '../reports/report.ts';
export type { Adapter, Answer, Diagnostic, Observation } from './candidate/adapter.ts';
export type { RunOptions } from './plan/options.ts';
export { runSuite } from './run/runSuite.ts';
