// Provokes what a runtime's DecompressionStream throws for damaged data, in each format that it has.

const text = Array.from({ length: 40 }, (_, index) => `row ${index ** 3}`).join();

const through = async (bytes, stream) => {
  const reader = new Response(bytes).body.pipeThrough(stream).getReader();
  const chunks = [];
  for (let part; !(part = await reader.read()).done;) chunks.push(...part.value);
  return chunks;
};

/** Cut short, with junk after its end, with each byte wrong in turn, and asking for a dictionary. */
const damage = (bytes) => [
  [],
  bytes.slice(0, -9),
  [...bytes, 1, 2, 3],
  ...bytes.map((byte, index) => bytes.map((other, at) => (at === index ? byte ^ 255 : other))),
  [0x78, 0xbb, 0, 0, 0, 1, ...bytes.slice(2)],
];

function canCompress(format) {
  try {
    return !!new CompressionStream(format);
  } catch {
    return false;
  }
}

export async function decompressionErrors() {
  const errors = [];
  for (const format of ['gzip', 'deflate', 'deflate-raw', 'brotli', 'zstd'].filter(canCompress)) {
    for (const bytes of damage(await through(text, new CompressionStream(format)))) {
      await through(new Uint8Array(bytes), new DecompressionStream(format)).catch((err) =>
        errors.push(err),
      );
    }
  }
  return errors;
}
