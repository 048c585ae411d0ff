import { privateBlock } from "./attribute-list.js"

/**
 * BCI2000's parameter list: one text with the parameter lines as in a BCI2000 header.
 * It is declared here because two formats hold it: BCI2000 itself, and GDF in header 3.
 */
export const bci2000Attributes = privateBlock("BIOWAVE BCI2000", { parameters: [0x01, "UT"] })
