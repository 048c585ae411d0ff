import { decodeLatin1, type Signature } from "@biowave/core/codec"

export const bci2000Signature: Signature = {
  name: "bci2000",
  title: "BCI2000",
  extensions: [".dat"],
  detect: (head) => (/^\s*(BCI2000V|HeaderLen) *=/i.test(decodeLatin1(head.subarray(0, 32))) ? "certain" : undefined),
}
