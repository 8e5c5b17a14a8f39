// Each scenario returns what it measured. Rows judge that.
import { pathToFileURL } from 'node:url';
import { answers, closeAll, finding, pullRequest } from '../test/rig/index.js';
import { git } from '../test/rig/git/run.js';
import { change, changeAmong, pathOf, QUOTE, source } from './changes.js';
import { CONCURRENCY, runAction, runRecipe } from './measure.js';
import { bestSchedule } from './schedule.js';

/** Runs each side `runs` times, in turn so that both meet the same load, and keeps each side's middle run. */
async function medians(runs, sides) {
  const results = Object.fromEntries(Object.keys(sides).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, measure] of Object.entries(sides)) {
      results[name].push(await measure());
      await closeAll();
    }
  }
  const middle = (each) => each.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
  return Object.fromEntries(Object.entries(results).map(([name, each]) => [name, middle(each)]));
}

function sideBySide(files, runs, delayOf) {
  return medians(runs, {
    action: async () => runAction(await pullRequest(files), { delayOf }),
    recipe: async () => runRecipe(await pullRequest(files), delayOf),
  });
}

export async function slowModel({ scale, runs }) {
  const large = [7, 15, 23].map(pathOf);
  const files = change(24, large);
  const secondsOf = (path) => (large.includes(path) ? 24 : 6);
  // The integration session reads the others' answers, so it comes after them.
  const limit = scale * (bestSchedule(Object.keys(files.head).map(secondsOf), CONCURRENCY) + secondsOf());
  return { limit, ...(await sideBySide(files, runs, (path) => 1000 * scale * secondsOf(path))) };
}

export function twoFiles({ runs }) {
  return sideBySide(change(2), runs);
}

export async function onePush() {
  const pr = await pullRequest(change(30));
  const first = await runAction(pr);
  pr.push({ [pathOf(3)]: source(3, 6, true) });
  return { first, pushed: await runAction(pr), again: await runAction(pr) };
}

export async function tenFindings() {
  const pr = await pullRequest(change(30));
  const wrong = answers.file({ findings: [finding({ line: 5, quote: QUOTE })] });
  for (let index = 0; index < 10; index++) pr.model.on('file', pathOf(index), wrong);
  const run = await runAction(pr);
  if (pr.github.threads.length !== 10) throw new Error(`${pr.github.threads.length} of 10 findings were posted.`);
  return run;
}

export async function growingChange({ scale, standIn }) {
  const smallest = Math.ceil(20 * scale);
  const sizes = [];
  for (const files of [smallest, smallest * 10, smallest * 100]) {
    sizes.push({ files, ...(await runAction(await pullRequest({ ...change(files), cli: standIn && 'stand-in' }))) });
    await closeAll();
  }
  return sizes;
}

export async function largeRepository({ scale, runs }) {
  const count = Math.ceil(100_000 * scale);
  const files = changeAmong(count);
  const firstSession = (checkout) => async () => {
    const { sessions, megabytes } = await runAction(await pullRequest(files), { checkout });
    return { seconds: sessions[0].start, megabytes };
  };
  const sides = await medians(runs, {
    present: firstSession('merge'),
    absent: firstSession('none'),
    async checkout() {
      const pr = await pullRequest(files);
      const folder = pr.folder();
      const origin = pathToFileURL(pr.git('rev-parse', '--absolute-git-dir')).href;
      const secondsFor = (...args) => {
        const startedAt = performance.now();
        git(folder, args);
        return (performance.now() - startedAt) / 1000;
      };
      git(folder, ['init', '--quiet']);
      const fetching = secondsFor('fetch', '--quiet', '--no-tags', '--depth=1', origin, pr.head);
      return { seconds: secondsFor('checkout', '--quiet', '--force', pr.head), fetching };
    },
  });
  return { count, ...sides };
}
