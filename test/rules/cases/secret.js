import { expect, test } from '@jest/globals';
import { casesFor, review } from '../harness.js';
import { githubToken, random } from '../made-up.js';

export default () => {
  const { flags, doubts, leaves } = casesFor('secret');
  const use = `use("${githubToken}")`;
  const jwt = (claims) =>
    [{ alg: 'HS256' }, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.') +
    `.${random(43)}`;

  flags({
    'a token, on its line': ['a.js', `start();\r\n«${use}\r\n`],
    'an issued token in a test': ['test/a.js', `«${use}`],
    'a token in a skipped file': ['vendor/a.js', `«${use}`, { skipped: ['vendor/a.js'] }],
    'a second copy of an old token': ['a.js', `${use}\n«again("${githubToken}")\n`, { before: `${use}\n` }],
    'a credential by its name': ['a.py', `«API_KEY = "${random(32)}"`],
    'a weak password in .env': ['api/.env.local', 'PORT=1\n«DB_PASSWORD=hunter2\n'],
    'a weak password in .env, beside an old token': [
      '.env',
      `GH=${githubToken}\n«DB_PASSWORD=hunter2\n`,
      { before: `GH=${githubToken}\n` },
    ],
    'a token in .env, once': ['.env', `PORT=1\n«GH_TOKEN=${githubToken}\n`],
    'a service token': ['a.js', `«use("${jwt({ role: 'service_role' })}")`],
    "an AWS key's secret half": ['a.py', `«AWS_SECRET_ACCESS_KEY = "${random(40)}"`],
    "an AWS key's id in a test": ['tests/test_a.py', `«use("AKIA${random(16).toUpperCase().replace(/\d/g, 'Q')}")`],
  });
  doubts({
    "an AWS key's secret half alone in a test": ['tests/test_a.py', `«AWS_SECRET_ACCESS_KEY = "${random(40)}"`],
    'a link in collected data': ['links.csv', `«a,https://a.org/?token=${random(32)}`],
    'a key in a package of test helpers': ['httptest/a.go', `package a\n«var apiKey = "${random(32)}"\n`],
    'a made-up key in a test': ['tests/test_a.py', `«api_key = "${random(32)}"`],
  });
  leaves({
    'the version of a package that is named like a credential': [
      'pnpm-lock.yaml',
      'auth-htpasswd: 4.0.0-next-2.17\nreset-password: ^2.1.0-RC.3+b7\n',
    ],
    'words in a URL that only its escapes make look like a password': ['a.py', 'URL("https://jo:a%20secret@shop.de")'],

    'a pattern that matches URLs': ['a.py', `find(r'https?://(?:[a-zA-Z]|[0-9]|[$-_@.&+])+')`],

    'an old token whose line is edited': ['a.js', `await ${use}`, { before: use }],
    'placeholders, labels and header names': [
      'a.js',
      'const apiKey = "your-api-key", password = "Password", API_KEY = "X-Api-Key";',
    ],
    'a label that spells its name': ['a.js', "const names = { '1password': '1Password', v2_password: 'V2Password' };"],
    'an old weak password in .env, once the token beside it is gone': [
      '.env',
      'DB_PASSWORD=hunter2\n',
      { before: `GH=${githubToken}\nDB_PASSWORD=hunter2\n` },
    ],
    '.env.example': ['.env.example', 'DB_PASSWORD=hunter2\n'],
    "a framework's defaults": ['.env.production', 'VITE_URL=/api\n'],
    'a token that is meant to be public': ['a.js', `const apiKey = "${jwt({ iss: 'supabase', role: 'anon' })}";`],
  });

  test('a key store blocks, a .env of plain defaults does not, and no title holds the secret', async () => {
    const { findings } = await review({ head: { 'deploy.p12': Buffer.alloc(9), '.env': 'PORT=1\n', 'a.js': use } });
    expect(findings.map(({ severity, title }) => `${severity} ${title}`)).toEqual([
      'critical Committed key file',
      'medium Committed .env file',
      'critical Committed GitHub credential',
    ]);
  });
};
