// Checks the generated JavaScript parsers against the conformance kit: node check.js PARSERS KIT
"use strict";
const fs = require("fs");
const path = require("path");
const { KaitaiStream } = require("kaitai-struct");

const [parsers, kit] = process.argv.slice(2);

// The runtime hands this name to TextDecoder, which takes it for Windows-1252.
const decode = KaitaiStream.bytesToStr;
KaitaiStream.bytesToStr = (bytes, encoding) =>
  encoding === "ISO-8859-1" ? String.fromCharCode(...bytes) : decode(bytes, encoding);

// The runtime's own is out by 2^32 for a negative number whose low half has its top bit clear.
KaitaiStream.prototype.readS8be = function () {
  return Number(Buffer.from(this.readBytes(8)).readBigInt64BE());
};

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const className = (name) => camelCase(`_${name}`);

function parserOf({ structure, params, data }) {
  const names = structure.split(".").map(className);
  const Kind = names.reduce((outer, name) => outer[name], require(path.resolve(parsers, names[0])));
  const values = params.map((param) => (typeof param === "string" ? Buffer.from(param, "hex") : param));
  return () => new Kind(new KaitaiStream(Buffer.from(data, "hex")), null, null, ...values);
}

function isSame(found, expected) {
  if (found instanceof Uint8Array) return Buffer.from(found).toString("hex") === expected;
  if (typeof found !== "number") return (found ?? null) === expected;
  if (!Number.isFinite(found)) return String(found) === expected;
  return found === expected;
}

let compared = 0;
let marked = 0;

function* differences(read, expected, place, marks) {
  let found;
  try {
    found = read();
  } catch (error) {
    return yield `${place}: ${error}`;
  }
  if (expected === null || typeof expected !== "object" || !found) {
    compared++;
    if (isSame(found, expected)) return;
    if (place in marks) marked++;
    else yield `${place}: ${found}, not ${expected}`;
  } else if (Array.isArray(expected) && found.length !== expected.length) {
    yield `${place}: ${found.length} items, not ${expected.length}`;
  } else {
    for (const [name, value] of Object.entries(expected)) {
      yield* differences(() => found[camelCase(name)], value, `${place}.${name}`, marks);
    }
  }
}

function firstDifference(entry) {
  if (!entry.refused) {
    return differences(parserOf(entry), entry.values, entry.structure, entry.differs?.javascript ?? {}).next().value;
  }
  const parse = parserOf(entry);
  try {
    parse();
  } catch {
    return undefined;
  }
  return `${entry.structure}: accepted, though it is ${entry.refused}`;
}

let cases = 0;
let failed = 0;
for (const file of fs.readdirSync(kit, { recursive: true }).filter((name) => name.endsWith(".jsonl"))) {
  const lines = fs.readFileSync(path.join(kit, file), "utf8").trimEnd().split("\n");
  for (const [index, line] of lines.entries()) {
    const first = firstDifference(JSON.parse(line));
    if (first) console.error(`${file}, line ${index + 1}: ${first.slice(0, 200)}`);
    cases++;
    failed += first ? 1 : 0;
  }
}
console.log(`${cases} cases, ${compared} values, ${marked} marked differences, ${failed} cases differ`);
process.exitCode = failed || !cases ? 1 : 0;
