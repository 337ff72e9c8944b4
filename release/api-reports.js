// api/ holds the declarations of every entry point, so that a change to one shows in review.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, root } from '../scripts/workspace.js';
import { Scratch } from './scratch.js';

const REPORTS = join(root, 'release/api');
const QUIET = { default: { logLevel: 'none' } };

export function checkApi({ update }) {
  const scratch = new Scratch();
  const reports = entryPoints().map((entry) => ({ ...entry, file: fileOf(entry) }));
  const changed = reports.filter((report) => {
    const config = configFor(report, scratch.dir);
    return Extractor.invoke(config, { localBuild: update, printApiReportDiff: true })
      .apiReportChanged;
  });
  assert(
    update || changed.length === 0,
    `The public API of ${changed.map(({ specifier }) => specifier).join(', ')} has changed. ` +
      'If that is meant, run `npm run update:api`, and put any upgrade step in CHANGELOG.md.',
  );
  assert.deepEqual(
    readdirSync(REPORTS).sort(),
    reports.map(({ file }) => file).sort(),
    'An entry point that has a report is gone.',
  );
  return `${reports.length} entry points, ${changed.length} changed`;
}

function fileOf({ dir, subpath }) {
  return `${basename(dir)}${subpath.replace('/', '-')}.api.md`;
}

function configFor({ dir, files, file }, reportTempFolder) {
  const types = join(dir, files.import.replace(/\.js$/, '.d.ts'));
  const compilerOptions = { module: 'nodenext', target: 'es2022', skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(dir, 'package.json'),
    configObject: {
      projectFolder: dir,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: file,
        reportFolder: REPORTS,
        reportTempFolder,
        // A type that is not exported still shapes the ones that are.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: QUIET, tsdocMessageReporting: QUIET },
    },
  });
}
