import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from '../../../corpus/project.ts';
import { type Member, ownName } from './member.ts';
import type { Values } from './placeholders.ts';
import { projectText } from './projectText.ts';
import type { Toolchain } from './schema.ts';

/** Writes the members, which have the same flags, as one executable and, if any has one, one library. */
export function writeProject(
  folder: string,
  members: readonly Member[],
  toolchain: Toolchain,
  language: string,
): Values {
  const flags = members[0]?.program.flags ?? [];

  function write(name: string, files: readonly SourceFile[], own: object, references: readonly string[]): string {
    const project = join(folder, name, `${name}.fsproj`);
    mkdirSync(join(folder, name));
    for (const file of files) writeFileSync(join(folder, name, file.name), file.source);
    const properties = { TargetFramework: 'net10.0', ...toolchain.properties, ...own };
    const sources = files.map((file) => file.name);
    writeFileSync(project, projectText({ language, flags, properties, sources, references }));
    return project;
  }

  // MSBuild and Node look upwards for these, and must not find those of a folder above.
  for (const name of ['Build.props', 'Build.targets', 'Packages.props']) {
    writeFileSync(join(folder, `Directory.${name}`), '<Project />\n');
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  const out = join(folder, 'out');
  mkdirSync(out);

  const library = members.flatMap(({ program }) => program.library);
  const files = members.flatMap(({ program, main }) => [...program.files, main]);
  if (library.length > 0) write('Library', library, {}, []);
  const project = write(ownName, files, { OutputType: 'Exe' }, library.length > 0 ? ['../Library/Library.fsproj'] : []);
  const sources = files.map(({ name }) => join(folder, ownName, name));
  return { project, out, sources, flags, language, ...namesOf(ownName) };
}

export function namesOf(name: string): Pick<Values, 'name' | 'lowername'> {
  return { name, lowername: name.toLowerCase() };
}
