import type { Change } from '../change/types.js';
import { enterChecked } from '../findings/from-rules.js';
import type { Ledger } from '../findings/ledger.js';
import type { Imported, RulesInput } from '../rules/contract.js';
import { runRules } from '../rules/run.js';
import type { Note, Problem } from '../schema/types.js';
import type { Masker } from '../secrets/masker.js';
import type { Lead } from './leads.js';
import type { Plan } from './plan.js';
import { quotedPath } from './prompt/texts.js';

export interface ChecksInput extends Pick<RulesInput, 'settings' | 'advisories'> {
  change: Change;
  masker: Masker;
  imported?: Imported;
}

export interface Checks {
  notes: Note[];
  problems: Problem[];
  leads: Lead[];
}

/** All that needs no model: the rules and imported results go into the ledger. */
export async function runChecks(
  { change, settings, advisories, masker, imported }: ChecksInput,
  plan: Plan,
  ledger: Ledger,
): Promise<Checks> {
  const skipped = new Set(plan.selected.filter(({ route }) => route === 'skip').map(({ file }) => file.path));
  // Whatever the rules are set to, a model must not be able to repeat a secret from the change.
  for (const { path, before, after } of change.files)
    for (const text of [before, after]) await masker.learn(text, path);
  const files = plan.selected.map(({ file }) => file);
  const rules = await runRules({ change: { ...change, files }, skipped, settings, advisories });
  await enterChecked(ledger, masker, {
    source: 'rule',
    findings: rules.findings,
    missed: (finding) =>
      rules.unchecked.some(({ rule, path }) => rule === finding.rule && (path ?? finding.path) === finding.path),
  });
  const problems = imported?.problems ?? [];
  await enterChecked(ledger, masker, {
    source: 'import',
    findings: imported?.findings ?? [],
    missed: () => problems.length > 0,
  });
  return {
    notes: [...rules.notes, ...(imported?.notes ?? [])],
    problems,
    leads: rules.leads.map(({ path, line, text }) => ({
      concerns: [path],
      text: `${quotedPath(path)} line ${line}: ${text}`,
    })),
  };
}
