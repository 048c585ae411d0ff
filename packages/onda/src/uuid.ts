import * as Schema from "effect/Schema"

export const Uuid = Schema.String.check(Schema.isPattern(/^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/))

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"))

/** Julia stores a UUID as a little-endian number, so the bytes are the reverse of the printed order. */
export function uuidFromBytes(bytes: Uint8Array): string {
  const parts: string[] = []
  for (let at = 15; at >= 0; at--) parts.push(HEX[bytes[at] ?? 0] ?? "", at >= 6 && at <= 12 && at % 2 === 0 ? "-" : "")
  return parts.join("")
}

export function uuidToBytes(uuid: string): Uint8Array {
  const digits = uuid.replaceAll("-", "")
  return new Uint8Array(16).map((_, at) => Number.parseInt(digits.slice(30 - 2 * at, 32 - 2 * at), 16))
}

/** `crypto.randomUUID` is absent from pages that are not served securely. */
export const randomUuid = (): string =>
  uuidFromBytes(crypto.getRandomValues(new Uint8Array(16))).replace(
    /^(.{14}).(.{4})./,
    (_, before, between) => `${before}4${between}a`,
  )

/** The id of a new annotation. Such ids say nothing, so reading does not keep them. */
export function derivedId(recording: string, row: number): string {
  const last = (Number.parseInt(recording.slice(-8), 16) + row + 1) % 2 ** 32
  return recording.slice(0, -8) + last.toString(16).padStart(8, "0")
}
