// Compiles grammars as the compiler's README shows, with nothing of this project in between:
// node stock_compiler.js TARGET OUT GRAMMAR...
"use strict";
const fs = require("fs");
const path = require("path");
const yaml = require("js-yaml");
const compiler = require("kaitai-struct-compiler");

const [target, out, ...grammars] = process.argv.slice(2);
const load = (file) => yaml.load(fs.readFileSync(file, "utf8"));

async function main() {
  for (const file of grammars) {
    const importer = { importYaml: async (name) => load(path.join(path.dirname(file), `${name}.ksy`)) };
    try {
      const made = await compiler.compile(target, load(file), importer, false);
      for (const [name, text] of Object.entries(made)) fs.writeFileSync(path.join(out, name), text);
    } catch (error) {
      console.error(`${file}: ${error}`);
      process.exitCode = 1;
    }
  }
}
main();
