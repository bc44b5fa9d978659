# yaml-language-server: $schema=../docs/schemas/toolchain.schema.json
# Fable's command line from npm. It needs: npm install --save-dev @fable-org/fable-compiler-js
name: fable-cli
version: [npx, --no, --, fable, --version]
build: [npx, --no, --, fable, "{project}", "{out}"]
run: [node, "{out}/{name}.js"]
batch: 200
