/** Identifies biowave as the writer of a file. */
export const IMPLEMENTATION_UID = "2.25.51604772240688641560210411852726783748"

/** A new unique identifier, made from a random UUID as PS3.5 B.2 describes. */
export function newUid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  bytes[6] = 0x40 | ((bytes[6] ?? 0) & 0x0f)
  bytes[8] = 0x80 | ((bytes[8] ?? 0) & 0x3f)
  return `2.25.${bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n)}`
}
