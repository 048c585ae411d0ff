import { hasExtension, hasMagic, type Signature } from "@biowave/core/codec"

/** ANT Neuro's `.cnt` shares nothing with Neuroscan's but the extension. */
export const isAntFile = (head: Uint8Array, name: string): boolean =>
  (hasMagic(head, "RIFF") || hasMagic(head, "RF64")) &&
  (hasMagic(head, "CNT ", 8) || hasMagic(head, "CNT ", 12) || hasExtension(name, [".cnt"]))

export const neuroscanSignature: Signature = {
  name: "neuroscan",
  title: "Neuroscan",
  extensions: [".cnt", ".eeg", ".avg"],
  detect: (head, { name }) => {
    if (hasMagic(head, "Version 3.0\0")) return "certain"
    const versioned = hasMagic(head, "Version ") && head.subarray(8, 21).includes(0)
    // ANT's files are claimed so that they can be refused by name.
    if (versioned || isAntFile(head, name)) return "likely"
    return head.includes(0) && hasExtension(name, [".cnt"]) ? "possible" : undefined
  },
}
