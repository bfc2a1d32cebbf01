// Runs the Kaitai Struct compiler on the job given as JSON on standard input.
"use strict";
const fs = require("fs");
const path = require("path");

const job = JSON.parse(fs.readFileSync(0, "utf8"));
let source = fs.readFileSync(job.compiler, "utf8");

// The compiler's JavaScript API has no options, but the code behind them is all there. So the line that
// makes its RuntimeConfig is changed in memory to read `options`. The version is pinned, and each patch
// must match once.
function patch(text, before, change) {
  const matches = text.match(new RegExp(before, "g")) ?? [];
  if (matches.length !== 1) throw new Error(`expected one match, not ${matches.length}, of: ${before}`);
  return text.replace(before, change);
}
source = patch(source, /RuntimeConfig\(\(!debug\),.*/, (line) => {
  // autoRead, readStoresPos, opaqueTypes, zeroCopySubstream, readWrite
  const modes = "!options.readWrite, debug, false, !options.readWrite, options.readWrite,";
  line = patch(line, /\(!debug\), debug, false, true, false,/, modes);
  // C++11's list initialisers, without which no array of bytes can be computed.
  line = patch(line, /(CppRuntimeConfig\(\S+, false, false), false,/, "$1, true,");
  // The packages of Go and Java, then those of C#, PHP and Python.
  line = patch(line, /"", (new \S+JavaRuntimeConfig\()"",/, "options.package, $1options.package,");
  return patch(line, /"Kaitai", "", "",/, 'options.package || "Kaitai", options.package, options.package,');
});

const options = {};
const loaded = { exports: {} };
new Function("module", "exports", "require", "options", source)(loaded, loaded.exports, require, options);
const compiler = loaded.exports;

function importerOf(grammars) {
  const byId = Object.fromEntries(Object.values(grammars).map((grammar) => [grammar.meta.id, grammar]));
  return { importYaml: async (name) => byId[path.posix.basename(name)] };
}

// Scala wraps a crash in a back end as "Boxed Exception", which says nothing.
function messageOf(error) {
  const isBoxed = error.message === "Boxed Exception";
  return isBoxed ? `the compiler crashed: ${error.jl_Throwable__f_e}` : String(error);
}

async function main() {
  const result = { languages: compiler.languages, files: {}, errors: [] };
  for (const target of job.targets) {
    const { language, grammars } = Object.assign(options, target);
    const importer = importerOf(grammars);
    result.files[language] = {};
    for (const file of target.files ?? Object.keys(grammars)) {
      try {
        Object.assign(result.files[language], await compiler.compile(language, grammars[file], importer, false));
      } catch (error) {
        result.errors.push({ language, file, message: messageOf(error) });
      }
    }
  }
  process.stdout.write(JSON.stringify(result));
}
main();
