import { isPlaceholder } from '../../secrets/looks.js';
import { NAMED_CREDENTIAL } from '../../secrets/named.js';
import { findSecrets } from '../../secrets/scan.js';
import type { Secret } from '../../secrets/types.js';
import { splitLines } from '../../support/text.js';
import { lineFinder } from '../line-finder.js';
import { isFixture, isProse, isTestCode } from '../paths.js';
import type { Alarm, Rule, Source } from '../rule.js';

const REVOKE = 'Read it from the environment or a secret store. Once committed it stays in the history, so revoke it.';
/** No issuer stands behind these, so tests and docs make them up freely. */
const EASILY_MADE_UP = [NAMED_CREDENTIAL, 'private key', 'JSON web token', 'password in a URL'];
const ENV_FILE = /(^|\/)\.env(\.(local|dev|development|staging|prod|production))*$/;
const ENV_CREDENTIAL =
  /^(?:export )?(?!\w*PUBLI)\w*(?:PASSWORD|PASSWD|_PASS|SECRET|TOKEN|_KEY)\s*=\s*["']?([^\s"'#]{4,})/i;
const KEY_FILE = /(^|\/)id_(rsa|dsa|ecdsa|ed25519)$|\.(p12|pfx|jks|keystore|ppk)$/i;

const isMadeUpHere = (path: string): boolean => isTestCode(path) || isFixture(path) || /localhost[^/]*$/.test(path);

export const secret: Rule = {
  severity: 'critical',
  category: 'security',
  readsSkipped: true,

  async text(source) {
    const { path, text } = source;
    const lineAt = lineFinder(text);
    const alarms = (await findSecrets(text, path)).map((found): Alarm => {
      const unsure = mayBeHarmless(source, found);
      return {
        line: lineAt(found.start),
        title: `Committed ${found.kind}`,
        body: REVOKE,
        key: text.slice(found.start, found.end),
        unsure,
      };
    });
    return ENV_FILE.test(path) && !isMadeUpHere(path) ? envFile(source, alarms) : alarms;
  },

  async change({ path, status, kind, after }) {
    if (status !== 'added' || !KEY_FILE.test(path) || /(debug|trust\w*|cacerts)\.\w+$/i.test(path)) return [];
    // A key in plain text is reported once, on its line.
    if (kind === 'symlink' || (kind === 'text' && (!after.trim() || (await findSecrets(after, path)).length > 0)))
      return [];
    const body = `A file of this kind holds a private key. ${REVOKE}`;
    return [{ line: 1, title: 'Committed key file', body, unsure: isMadeUpHere(path) }];
  },
};

function mayBeHarmless({ path, text }: Source, { start, end, kind }: Secret): boolean {
  // Firebase's web key is meant to be published.
  if (kind === 'Google API key') return /authDomain|mobilesdk_app_id|GOOGLE_APP_ID/.test(text);
  if (kind === 'AWS credential') {
    // The id of a temporary key, or the key's id in a signed link.
    if (text.startsWith('ASIA', start) || text.endsWith('X-Amz-Credential=', start)) return true;
    // The secret half has no format of its own: only its name gives it away.
    return !text.slice(start, end).includes('AKIA') && (isMadeUpHere(path) || isProse(path));
  }
  // Collected text is full of links with session tokens.
  if (kind === NAMED_CREDENTIAL && /\.(csv|tsv|jsonl|log)$/.test(path)) return true;
  return EASILY_MADE_UP.includes(kind) && (isMadeUpHere(path) || (isProse(path) && kind !== 'private key'));
}

/** Some frameworks commit a `.env` of plain defaults, so only one that sets a credential blocks. */
function envFile({ path, text }: Source, found: readonly Alarm[]): Alarm[] {
  const lines = splitLines(text);
  const reported = new Set(found.map(({ line }) => line));
  const credentials = lines.flatMap((line, index) => {
    const value = reported.has(index + 1) ? undefined : ENV_CREDENTIAL.exec(line)?.[1];
    if (!value || isPlaceholder(value) || /^(true|false|none|null|\d{1,6})$/i.test(value)) return [];
    return {
      line: index + 1,
      title: 'Committed .env file with a credential',
      body: `${REVOKE} Add the file to .gitignore.`,
    };
  });
  const line = lines.findIndex((each) => /^(export )?\w+\s*=\s*[^\s#]/.test(each)) + 1;
  const alarms = [...found, ...credentials];
  if (alarms.length > 0 || line === 0 || !/\.(env|local)$/.test(path)) return alarms;
  const body = 'Sooner or later it will hold a secret. Add it to .gitignore, and commit a .env.example.';
  return [{ line, title: 'Committed .env file', body, key: '', severity: 'medium' }];
}
