// Spells a file's BER another way, with no help from the codec.

function parse(bytes, from = 0, to = bytes.length) {
  const nodes = []
  for (let at = from; at < to; ) {
    const start = at++
    if ((bytes[start] & 0x1f) === 0x1f) while (bytes[at++] & 0x80);
    const tag = [...bytes.subarray(start, at)]
    let length = bytes[at++]
    if (length > 0x80) {
      const digits = bytes.subarray(at, at + length - 0x80)
      at += digits.length
      length = digits.reduce((sum, byte) => sum * 256 + byte, 0)
    }
    nodes.push(
      tag[0] & 0x20
        ? { tag, children: parse(bytes, at, at + length) }
        : { tag, contents: [...bytes.subarray(at, at + length)] },
    )
    at += length
  }
  return nodes
}

export const definite = (tag, contents) => [
  ...tag,
  0x84,
  ...[24, 16, 8, 0].map((shift) => (contents.length >> shift) & 0xff),
  ...contents,
]
export const indefinite = (tag, contents) => [tag[0] | 0x20, ...tag.slice(1), 0x80, ...contents, 0, 0]

const BLOCK = "95,175,23"

/** `close` makes each constructed element. Sample blocks are cut into segments of three bytes. */
export function respell(file, close) {
  const spell = ({ tag, children, contents }) => {
    if (children) return close(tag, children.flatMap(spell))
    // A short value stays as it is: it may be an ANY, whose bytes are kept.
    if (tag.join() !== BLOCK)
      return contents.length < 8 ? [...tag, contents.length, ...contents] : definite(tag, contents)
    const segments = contents.flatMap((_, at) => (at % 3 === 0 ? definite([4], contents.slice(at, at + 3)) : []))
    return close([tag[0] | 0x20, ...tag.slice(1)], segments)
  }
  return Uint8Array.from([...file.subarray(0, 32), ...parse(file, 32).flatMap(spell)])
}

/** The file with its tree changed by `edit`, which is given each list of children. */
export function rebuild(file, edit) {
  const spell = ({ tag, children, contents }) => definite(tag, children ? edit(children).flatMap(spell) : contents)
  return Uint8Array.from([...file.subarray(0, 32), ...parse(file, 32).flatMap(spell)])
}

export const hasTag = ({ tag }, number) => tag.length === 3 && (tag[1] & 0x7f) * 128 + tag[2] === number
