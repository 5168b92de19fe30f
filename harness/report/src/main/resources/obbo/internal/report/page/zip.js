// A ZIP archive whose files are stored as they are, so that all charts come in one download.
const CRC_TABLE = Array.from({length: 256}, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Takes [name, text] pairs. */
function zip(files) {
  const [VERSION, UTF8_NAMES, STORED, FIRST_OF_1980] = [20, 0x800, 0, 0x21];
  const short = value => [value & 255, value >>> 8 & 255];
  const long = value => [...short(value), ...short(value >>> 16)];
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [name, bytes] of files.map(file => file.map(text => new TextEncoder().encode(text)))) {
    const crc = ~bytes.reduce((value, byte) => (value >>> 8) ^ CRC_TABLE[(value ^ byte) & 255], -1);
    const fields = [
      ...[VERSION, UTF8_NAMES, STORED, 0, FIRST_OF_1980].flatMap(short),
      ...[crc, bytes.length, bytes.length].flatMap(long), ...short(name.length), ...short(0),
    ];
    const header = Uint8Array.from([...long(0x04034b50), ...fields, ...name]);
    const noCommentOrAttributes = Array(10).fill(0);
    directory.push(Uint8Array.from([...long(0x02014b50), ...short(VERSION), ...fields, ...noCommentOrAttributes, ...long(offset), ...name]));
    entries.push(header, bytes);
    offset += header.length + bytes.length;
  }
  const end = [...long(0x06054b50), ...[0, 0, files.length, files.length].flatMap(short),
    ...long(sum(directory.map(entry => entry.length))), ...long(offset), ...short(0)];
  return new Blob([...entries, ...directory, Uint8Array.from(end)], {type: 'application/zip'});
}
