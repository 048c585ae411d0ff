const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
const encoder = new TextEncoder()

/** Windows-1252's characters for the bytes 0x80 to 0x9F. Node 20's TextDecoder gives Latin-1 for them. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"

/** One character per byte. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = ""
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192))
  }
  return text
}

export const decodeWindows1252 = (bytes: Uint8Array): string =>
  decodeLatin1(bytes).replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80))

/** Undefined when the bytes are not valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes)
  } catch {
    return undefined
  }
}

export const encodeUtf8 = (text: string): Uint8Array => encoder.encode(text)

/** The text as it reads back from UTF-8, which has no half of a surrogate pair. */
export const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, "\uFFFD")

/** Characters beyond Latin-1 become `?`. */
export const encodeLatin1 = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => (character.charCodeAt(0) > 255 ? 63 : character.charCodeAt(0)))

/** Text of unstated encoding: UTF-8 when it is valid as that, and otherwise Windows-1252. */
export const decodeLoose = (bytes: Uint8Array): string => decodeUtf8(bytes) ?? decodeWindows1252(bytes)

/** The bytes before the first NUL. */
export function untilNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0)
  return end < 0 ? bytes : bytes.subarray(0, end)
}

export interface TextEncoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252"
  /** The length of the byte order mark. */
  readonly markBytes: number
}

/** The encoding of a text file, from its byte order mark or its first bytes. */
export function sniffEncoding(head: Uint8Array): TextEncoding {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { name: "utf-8", markBytes: 3 }
  if (head[0] === 0xff && head[1] === 0xfe) return { name: "utf-16le", markBytes: 2 }
  if (head[0] === 0xfe && head[1] === 0xff) return { name: "utf-16be", markBytes: 2 }
  const nulAt = (...indices: number[]): boolean => indices.every((index) => head[index] === 0 && head[index ^ 1] !== 0)
  if (nulAt(1, 3, 5, 7)) return { name: "utf-16le", markBytes: 0 }
  if (nulAt(0, 2, 4, 6)) return { name: "utf-16be", markBytes: 0 }
  try {
    // Streaming, because the head may end inside a character.
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true })
    return { name: "utf-8", markBytes: 0 }
  } catch {
    return { name: "windows-1252", markBytes: 0 }
  }
}

/** A text file, or its head, in whatever encoding it was saved, without its byte order mark. */
export function decodeTextFile(bytes: Uint8Array): string {
  const { name, markBytes } = sniffEncoding(bytes)
  const body = bytes.subarray(markBytes)
  return name === "windows-1252" ? decodeWindows1252(body) : new TextDecoder(name).decode(body)
}

const ASCII_SPELLINGS: Readonly<Record<string, string>> = {
  μ: "u",
  "°": "deg",
  Ω: "Ohm",
  ß: "ss",
  Æ: "AE",
  æ: "ae",
  Ø: "O",
  ø: "o",
  Ł: "L",
  ł: "l",
  "–": "-",
  "—": "-",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
}

/** The nearest printable ASCII: accents go, `µ` becomes `u`, controls become spaces and the rest `?`. */
export const toAscii = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Cc}/gu, " ")
    .replace(/[^ -~]/gu, (character) => ASCII_SPELLINGS[character] ?? "?")

/** The longest beginning of the text that takes at most `maxBytes` in UTF-8. */
export function fitUtf8(text: string, maxBytes: number): string {
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(Math.min(maxBytes, 3 * text.length))).read)
}

/** Text from a file as a message quotes it: short, and with control characters spelled out. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text).replace(
    /[\u007f-\u009f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  )
