// Parses each case on standard input with the generated parsers in the folder given, and prints every value.
"use strict";
const fs = require("fs");
const path = require("path");
const { KaitaiStream } = require("kaitai-struct");

// The runtime hands this name to TextDecoder, which takes it for Windows-1252.
const decode = KaitaiStream.bytesToStr;
KaitaiStream.bytesToStr = (bytes, encoding) =>
  encoding === "ISO-8859-1" ? String.fromCharCode(...bytes) : decode(bytes, encoding);

function valuesOf(value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (Array.isArray(value)) return value.map(valuesOf);
  if (value === null || typeof value !== "object") return value;
  const instances = Object.getOwnPropertyNames(Object.getPrototypeOf(value));
  const values = {};
  for (const name of [...Object.keys(value), ...instances]) {
    if (name.startsWith("_") || name === "constructor") continue;
    try {
      values[name.toLowerCase()] = valuesOf(value[name]);
    } catch (error) {
      values[name.toLowerCase()] = `failed: ${error}`;
    }
  }
  return values;
}

function parse({ names, params, data }) {
  const Kind = names.reduce((outer, name) => outer[name], require(path.resolve(process.argv[2], names[0])));
  const values = params.map((param) => (typeof param === "string" ? Buffer.from(param, "hex") : param));
  try {
    return valuesOf(new Kind(new KaitaiStream(Buffer.from(data, "hex")), null, null, ...values));
  } catch (error) {
    return `failed: ${error}`;
  }
}

process.stdout.write(JSON.stringify(JSON.parse(fs.readFileSync(0, "utf8")).map(parse)));
