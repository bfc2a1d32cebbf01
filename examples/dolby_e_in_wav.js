// Lists the Dolby E frames in two channels of a WAV file, with or without keys. It checks no CRC.
// node dolby_e_in_wav.js PARSERS FILE [FIRST_CHANNEL]
const { KaitaiStream } = require("kaitai-struct");

const [parsers, file, firstChannel = 1] = process.argv.slice(2);
const parse = (name, bytes) => new (require(require("path").resolve(parsers, name))[name])(new KaitaiStream(bytes));

const data = require("fs").readFileSync(file);
const wav = parse("WavHeader", data);
const { channels, blockAlign } = wav.chunks.find((chunk) => chunk.format).format;
const samples = data.subarray(wav._io.pos, wav._io.pos + wav.chunks.at(-1).header.lenBody);
const width = blockAlign / channels;

// Words alternate between the two channels, and each fills its sample from the top.
const placeOf = (n) => (n >> 1) * blockAlign + (firstChannel - 1 + (n & 1)) * width;
const word = (n, depth) => (samples.readUIntLE(placeOf(n), width) << (32 - 8 * width)) >>> (32 - depth);
function packed(first, count, depth) {
  const digits = Array.from({ length: count }, (_, n) => word(first + n, depth).toString(16).padStart(depth / 4, "0"));
  return Buffer.from(digits.join("") + "0".repeat(((count * depth) / 4) % 2), "hex");
}

const SYNC_WORDS = [[16, 0xf872, 0x4e1f], [20, 0x6f872, 0x54e1f], [24, 0x96f872, 0xa54e1f]];
for (let n = 0; placeOf(n + 3) + width <= samples.length; n++) {
  const [depth] = SYNC_WORDS.find(([bits, pa, pb]) => word(n, bits) === pa && word(n + 1, bits) === pb) ?? [];
  if (!depth) continue;
  try {
    const { pc, pd } = parse("St337Preamble", packed(n, 4, depth));
    if (pc.dataType !== 28) continue;
    const frame = parse("DolbyEStoredFrame", packed(n + 4, Math.ceil(pd / depth), depth));
    const { frameCount, programConfig, subsegments } = frame.metadataSegment;
    const dialnorms = subsegments.find((each) => each.ac3)?.ac3.programs.map((program) => program.ac3DialnormValue);
    console.log(JSON.stringify({ sample: n >> 1, depth, keyed: frame.keyPresent, frameCount, programConfig, dialnorms }));
    n += 3 + Math.floor(pd / depth);
  } catch (error) {
    console.log(JSON.stringify({ sample: n >> 1, error: error.name }));
  }
}
