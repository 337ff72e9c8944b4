/**
 * Names the suites that were skipped for want of a server or a browser; each title says which
 * variable to set. With HEDDLE_NO_SKIP set, as in CI, a skip fails the run.
 */
export class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = new Set();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) skipped.add(outermostSkip(test));
    }
    for (const title of skipped) console.log(`Skipped: ${title}`);
    if (skipped.size > 0 && process.env.HEDDLE_NO_SKIP) {
      console.error('HEDDLE_NO_SKIP is set, so a skipped test is a failure.');
      process.exitCode = 1;
    }
  }
}

function outermostSkip(task) {
  const { parent } = task;
  return parent.type === 'suite' && parent.state() === 'skipped'
    ? outermostSkip(parent)
    : task.fullName;
}
