import type { Change } from '../change/types.js';
import type { Note, Problem, RawFinding } from '../schema/types.js';
import type { Settings } from '../settings/table.js';

/** A high or critical advisory on a dependency that the change adds. */
export interface Advisory {
  manifest: string;
  name: string;
  version: string;
  severity: 'critical' | 'high';
  id: string;
  summary: string;
}

export interface RulesInput {
  change: Change;
  /** Files that are not reviewed (lock, vendored, excluded and so on). Their text is still scanned for secrets. */
  skipped: ReadonlySet<string>;
  settings: Pick<Settings, 'rules' | 'preset' | 'protected' | 'scope'> & Partial<Pick<Settings, 'include' | 'exclude'>>;
  /** Absent where there is no GitHub to ask. Rejects, with the reason, where GitHub does not offer it. */
  advisories?: () => Promise<Advisory[]>;
}

/** `line` is exact. `title` and `quote` identify it between pushes, so the title holds no line number. */
export interface RuleFinding extends RawFinding {
  rule: string;
}

/** Other tools' results. */
export interface Imported {
  findings: RuleFinding[];
  notes: Note[];
  problems: Problem[];
}

export interface RulesOutcome {
  findings: RuleFinding[];
  notes: Note[];
  /** Suspicions that a rule could not settle, for the model to check. */
  leads: { path: string; line: number; text: string }[];
  /** Where a rule could not run, so that its silence there fixes nothing. No `path` means everywhere. */
  unchecked: { rule: string; path?: string }[];
}
