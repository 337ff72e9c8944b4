// Rewrites the figures in both READMEs, and the chart in docs/, from the last run of all cases.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadCases } from './harness/cases.js';
import { drawChart } from './harness/chart.js';
import { round, showLimit, showRatio, verdictOf } from './harness/print.js';
import { loadRun } from './harness/results.js';

const [cases, runs] = [await loadCases(), loadRun()];
const nodes = runs.map(({ version }) => `Node ${version.slice(1)}`);

function table(head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

const SHOW = {
  met: (ratio) => ratio,
  near: (ratio) => `${ratio}, near`,
  missed: (ratio) => `**${ratio}, missed**`,
};

function targetRows({ id, title, unit, targets }) {
  return targets.map(({ of, against }, index) => {
    const rival = Array.isArray(against) ? 'the fastest peer' : against;
    const results = runs.map(({ resultOf }) => resultOf(id).targets[index]);
    const limits = new Set(results.map(({ atMost }) => showLimit(atMost)));
    const verdicts = results.map((result) => SHOW[verdictOf(result)](showRatio(result)));
    const subject = rival ? `${of} ÷ ${rival}` : `${of}, in ${unit}`;
    return [index === 0 ? title : '', subject, [...limits].join(' / '), ...verdicts];
  });
}

function figuresOf(id, name) {
  return runs.map(({ resultOf }) => round(resultOf(id).figures[name]));
}

/** A row for each contestant, and a column for each case. */
function grid(chosen) {
  const names = new Set(chosen.flatMap(({ contestants }) => Object.keys(contestants)));
  const cell = ({ id, contestants }, name) =>
    name in contestants ? figuresOf(id, name).join(' / ') : '';
  return table(
    ['', ...chosen.map(({ title }) => title)],
    [...names].map((name) => [name, ...chosen.map((each) => cell(each, name))]),
  );
}

function figureRows({ id, title, unit, contestants }) {
  return Object.keys(contestants).map((name, index) => [
    index === 0 ? `${title} (${unit})` : '',
    name,
    ...figuresOf(id, name),
  ]);
}

/** What advice adds to a call, on the oldest Node. The benchmark's own dispatch is taken off. */
function headline() {
  const { resultOf } = runs[0];
  const { figures } = resultOf('calls-around');
  const added = (name) => `${round(figures[name] - figures['direct call'])} ns`;
  const stack = resultOf('stacks-service').figures;
  return [
    `What five small around advices add to one call, on ${nodes[0]}:`,
    table(
      [
        'Wrappers by hand',
        'Heddle decorators',
        'Heddle `weave`',
        'ts-aspect (before advice)',
        'meld',
      ],
      [['by hand', 'Heddle decorators', 'Heddle weave', 'ts-aspect', 'meld'].map(added)],
    ),
    `A whole async call under \`logged\` (level off), \`authorize\` and \`retry\` takes ${round(stack.Heddle)} ns.\n` +
      `With one wrapper by hand that does all three, it takes ${round(stack['one wrapper by hand'])} ns.`,
  ].join('\n\n');
}

const calls = cases.filter(({ id }) => id.startsWith('calls-'));
const others = cases.filter((each) => !calls.includes(each));
const sections = {
  speed: headline(),
  targets: table(['Case', 'Ratio', 'At most', ...nodes], cases.flatMap(targetRows)),
  calls: [calls.slice(0, 4), calls.slice(4, 9), calls.slice(9)].map(grid).join('\n\n'),
  others: table(['Case', 'Contestant', ...nodes], others.flatMap(figureRows)),
};

for (const path of ['README.md', '../README.md']) {
  const page = new URL(path, import.meta.url);
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- (\w+) -->\n).*?(<!-- end -->)/gs,
    (_whole, start, name, end) => `${start}${sections[name]}\n${end}`,
  );
  writeFileSync(page, text);
}
const title = `One call through five around advices, on ${nodes[0]} (logarithmic scale)`;
writeFileSync(
  new URL('../docs/performance.svg', import.meta.url),
  drawChart(title, runs[0].resultOf('calls-around')),
);
