# yaml-language-server: $schema=../docs/schemas/toolchain.schema.json
# Fable to TypeScript, run on Node with the types stripped. It needs: npm install --save-dev @fable-org/fable-compiler-js
name: fable-typescript
version: [npx, --no, --, fable, --version]
build:
  - [npx, --no, --, fable, "{project}", "{out}", --lang, typescript]
  - [node, stripTypes.mjs, "{out}"]
run: [node, "{out}/{name}.js"]
batch: 200
