const BLOCK = 512;

/** The plain files of a tar archive, by name. Long names are not supported. */
export function readTar(archive: Buffer): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const field = (start: number, length: number) =>
    archive.toString('utf8', start, start + length).replace(/\0.*/s, '');

  let header = 0;
  while (archive[header]) {
    const size = Number.parseInt(field(header + 124, 12), 8);
    const start = header + BLOCK;
    if (field(header + 156, 1) === '0') {
      files.set(field(header, 100), archive.subarray(start, start + size));
    }
    header = start + Math.ceil(size / BLOCK) * BLOCK;
  }
  return files;
}
