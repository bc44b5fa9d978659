# yaml-language-server: $schema=../docs/schemas/toolchain.schema.json
# A plain `dotnet build`, which is a Debug build. It needs the .NET 10 SDK.
name: dotnet-build
version: [dotnet, fsi, compilerVersion.fsx]
# Below the normal verbosity MSBuild hides the compiler's infos.
build: [dotnet, build, "{project}", --output, "{out}", --disable-build-servers, --verbosity, normal]
run: [dotnet, "{out}/{name}.dll"]
debug: true
env:
  DOTNET_CLI_UI_LANGUAGE: en
  DOTNET_NOLOGO: "1"
properties:
  NuGetAudit: "false"
  SatelliteResourceLanguages: en
  UseAppHost: "false"
