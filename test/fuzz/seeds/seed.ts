export const fileOf = (name, content) => ({ name, bytes: new Uint8Array(Buffer.from(content)) })

/** Makes seeds of one file each. */
export const seedMaker =
  (format, extension) =>
  (what, content, more = {}) => ({ format, what, files: [fileOf(`seed${extension}`, content)], ...more })
