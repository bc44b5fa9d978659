# yaml-language-server: $schema=../docs/schemas/toolchain.schema.json
# A native executable from `dotnet publish`, for --profile portable. It needs the .NET 10 SDK and the platform's linker.
# It has no `batch`: what NativeAOT keeps for one program of an executable could make another pass.
name: nativeaot
version: [dotnet, fsi, compilerVersion.fsx]
# Below the normal verbosity MSBuild hides the compiler's infos.
build: [dotnet, publish, "{project}", --use-current-runtime, --output, "{out}", --disable-build-servers, --verbosity, normal]
run: ["{out}/{name}"]
env:
  DOTNET_CLI_UI_LANGUAGE: en
  DOTNET_NOLOGO: "1"
properties:
  InvariantGlobalization: "true"
  NuGetAudit: "false"
  PublishAot: "true"
  SatelliteResourceLanguages: en
  StripSymbols: "false"
