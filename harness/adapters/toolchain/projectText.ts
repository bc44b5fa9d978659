import { markup } from '../../../reports/markup.ts';

interface ProjectFile {
  readonly language: string;
  readonly flags: readonly string[];
  /** With `TargetFramework`. It is a library unless they give an `OutputType`. */
  readonly properties: Readonly<Record<string, string>>;
  /** Paths from the project's folder. */
  readonly sources: readonly string[];
  readonly references?: readonly string[];
}

/** The text of an .fsproj. */
export function projectText({ language, flags, properties, sources, references = [] }: ProjectFile): string {
  // `dotnet fable` knows this flag only as the property.
  const isStrict = flags.findLast((flag) => /^--warnaserror[+-]?$/.test(flag))?.endsWith('-') === false;
  const all = {
    ...properties,
    ...(isStrict && { TreatWarningsAsErrors: 'true' }),
    LangVersion: language,
    OtherFlags: flags.join(' '),
  };
  const lines = [
    '<Project Sdk="Microsoft.NET.Sdk">',
    '  <PropertyGroup>',
    ...Object.entries(all).map(([name, value]) => markup`    <${name}>${value}</${name}>`.raw),
    '  </PropertyGroup>',
    '  <ItemGroup>',
    ...sources.map((path) => markup`    <Compile Include="${path}" />`.raw),
    ...references.map((path) => markup`    <ProjectReference Include="${path}" />`.raw),
    '  </ItemGroup>',
    '</Project>',
  ];
  return `${lines.join('\n')}\n`;
}
