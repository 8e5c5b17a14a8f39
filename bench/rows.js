import { hookCalls } from './hook.js';
import { growingChange, largeRepository, onePush, slowModel, tenFindings, twoFiles } from './scenarios.js';

const whole = (value) => Math.round(value).toLocaleString('en');
const time = (seconds) => `${seconds.toFixed(2)} s`;
const times = (ratio) => `${ratio.toFixed(2)}×`;

/** The table of targets. `judge` turns what the row's scenario measured into `{ figure, passed }`. */
export const ROWS = [
  {
    name: 'schedule',
    work: '24 files, sessions of 6 s, three of 24 s',
    target: 'at most 1.15× the limit',
    scenario: slowModel,
    judge: ({ action, recipe, limit }) => ({
      figure: `${times(action.seconds / limit)} the limit of ${time(limit)} (${time(action.seconds)}); the recipe ${times(recipe.seconds / limit)} (${time(recipe.seconds)})`,
      passed: action.seconds <= 1.15 * limit,
    }),
  },
  {
    name: 'bytes',
    work: 'bytes sent to the model on that change',
    target: "at most 0.4× the recipe's",
    scenario: slowModel,
    judge: ({ action, recipe }) => ({
      figure: `${times(action.bytes / recipe.bytes)} (${whole(action.bytes)} against ${whole(recipe.bytes)})`,
      passed: action.bytes <= 0.4 * recipe.bytes,
    }),
  },
  {
    name: 'small',
    work: 'two files, instant model',
    target: "at most 1.5× the recipe's time",
    scenario: twoFiles,
    judge: ({ action, recipe }) => ({
      figure: `${times(action.seconds / recipe.seconds)} (${time(action.seconds)} against ${time(recipe.seconds)})`,
      passed: action.seconds <= 1.5 * recipe.seconds,
    }),
  },
  {
    name: 'push',
    work: 'one file pushed to a reviewed 30-file change',
    target: '2 sessions; an unchanged re-run, none',
    scenario: onePush,
    judge: ({ first, pushed, again }) => ({
      figure: `${pushed.sessions.length} sessions, after ${first.sessions.length} for the first review; the re-run ${again.sessions.length}`,
      passed: pushed.sessions.length === 2 && again.sessions.length === 0,
    }),
  },
  {
    name: 'requests',
    work: 'GitHub requests for 30 files and 10 findings',
    target: 'at most 20',
    scenario: tenFindings,
    judge({ requests }) {
      const api = requests.filter(({ route }) => route !== 'git').length;
      return { figure: `${api} to the API, and ${requests.length - api} by git`, passed: api <= 20 };
    },
  },
  {
    name: 'growth',
    work: '20, 200 and 2,000 files',
    target: "time and memory grow linearly; the Action's own process stays under 300 MB",
    scenario: growingChange,
    judge(sizes) {
      const isLinear = (key) => sizes.slice(1).every((size, index) => size[key] <= 12 * sizes[index][key]);
      const each = ({ files, seconds, cpuSeconds, megabytes }) =>
        `${whole(files)} files: ${time(seconds)}, own CPU ${time(cpuSeconds)}, ${whole(megabytes)} MB`;
      return {
        figure: sizes.map(each).join('; '),
        passed: ['seconds', 'cpuSeconds', 'megabytes'].every(isLinear) && sizes.every((size) => size.megabytes < 300),
      };
    },
  },
  {
    name: 'repository',
    work: 'a one-file change in a repository of 100,000 files, after a checkout step',
    target: 'the first session starts within 1.5× a plain git checkout',
    scenario: largeRepository,
    judge: ({ count, present, checkout }) => ({
      figure: `${times(present.seconds / checkout.seconds)} (${time(present.seconds)} against ${time(checkout.seconds)} for ${whole(count)} files); ${whole(present.megabytes)} MB`,
      passed: present.seconds <= 1.5 * checkout.seconds,
    }),
  },
  {
    name: 'download',
    work: 'the same change, with nothing on the runner',
    target: 'within 1.5× a git fetch and that checkout',
    scenario: largeRepository,
    judge: ({ absent, checkout: { seconds, fetching } }) => ({
      figure: `${times(absent.seconds / (fetching + seconds))} (${time(absent.seconds)} against ${time(fetching + seconds)}), which is ${times(absent.seconds / seconds)} the checkout alone; ${whole(absent.megabytes)} MB`,
      passed: absent.seconds <= 1.5 * (fetching + seconds),
    }),
  },
  {
    name: 'hook',
    work: 'the Claude Code hook on a Bash command, on an edit to 200 lines of TypeScript, and on one that it denies',
    target: 'under 5× a bare Node start',
    scenario: hookCalls,
    judge({ bare, ...calls }) {
      const each = (key) =>
        Object.entries(calls)
          .map(([name, call]) => `${name} ${times(call[key] / bare[key])}`)
          .join(', ');
      return {
        figure: `${each('seconds')} a start of ${whole(1000 * bare.seconds)} ms; in CPU time, ${each('cpuSeconds')}`,
        passed: Object.values(calls).every(({ seconds }) => seconds < 5 * bare.seconds),
      };
    },
  },
];
