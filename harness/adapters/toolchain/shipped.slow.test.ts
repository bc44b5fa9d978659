import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../corpus/packageRoot.ts';
import { project, runCases } from '../../testing/cli.ts';
import { describeWith } from '../../testing/needs.ts';

describeWith('dotnet', 'the toolchain files for .NET', () => {
  test("report the version that the dotnet adapter does, which a baseline's entries test", async () => {
    const versionOf = async (adapter) => {
      // A rejected program is the cheapest to build.
      const cwd = project({ a: 'missing //~ error FS0039' });
      const { status, report } = await runCases(cwd, ['--adapter', adapter, '--no-baseline', '--timeout', '120']);
      expect(status).toBe(0);
      return /\d+(\.\d+)+/.exec(report.candidate.version)[0];
    };
    const expected = await versionOf('dotnet');
    for (const name of ['dotnet-build', 'nativeaot']) {
      expect(await versionOf(join(packageRoot, 'toolchains', `${name}.yaml`))).toBe(expected);
    }
  });
});
