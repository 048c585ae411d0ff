import { defineRules, type Report, type Rule, refusal } from "@biowave/core/codec"

const REPAIR = "Converting the file writes a valid one."
const ASK = "Ask the producer for the right values."
const BER = "ITU-T X.690"
const MODULE = "FEF, ASN.1 module"

const rule =
  (severity: Rule["severity"]) =>
  (clause: string, summary: string, fix: string): Omit<Rule, "id"> => ({ severity, clause, summary, fix })
const error = rule("error")
const warning = rule("warning")
const info = rule("info")

export const rules = defineRules("fef", {
  magic: error("FEF, preamble", "The file begins with 43 45 4E 0D 0A 1A 04 84.", "Copy the file again, as binary."),
  magicVariant: warning("FEF, preamble", "The magic number holds CR LF (0D 0A), not 13 10.", REPAIR),
  preamble: error("FEF, preamble", "Version, encoding and byte order are decimal numbers.", ASK),
  ber: error(`${BER} 8.1`, "Every element has a tag and a length, and ends within its parent.", ASK),
  trailingBytes: warning("FEF, preamble", "The file ends with its one archive.", "The bytes are not read."),
  explicitTags: info(MODULE, "Tags are implicit. BioSig cannot read explicit ones.", REPAIR),
  missingMember: error(MODULE, "Every required member is present.", ASK),
  memberOrder: error(`${BER} 8.9`, "Members come in the order of their type, each once.", REPAIR),
  unknownMember: warning(MODULE, "Every member is one that its type defines.", "decodeFefFile gives it as bytes."),
  value: error(MODULE, "Every value is encoded as its type asks, and within its range or size.", ASK),
  text: error(MODULE, "Text is UTF-8.", REPAIR),
  time: error("ITU-T X.680 46", "A time is a GeneralizedTime that exists.", ASK),
  handle: error(MODULE, "No two sections have the same handle.", REPAIR),
  reference: error(MODULE, "A reference is the handle of a section of the right kind.", ASK),
  channelReference: warning(MODULE, "A metric's device is in the file. A channel has no place in one.", ASK),
  timeOrder: error(MODULE, "A section does not stop before it starts.", ASK),
  timeSpan: warning(MODULE, "Tests lie within their archive, phases within their test, and both in order.", ASK),
  rangeOrder: error(MODULE, "The lower end of a range is not above its upper end.", ASK),
  storage: error(MODULE, "Samples are integers of 8, 16 or 32 bits, or floats of 32 or 64.", ASK),
  significantBits: error(MODULE, "The significant bits are at least 1 and at most the storage size.", ASK),
  compression: error(MODULE, "Samples are not compressed: the methods are private.", "Export them uncompressed."),
  scale: error(MODULE, "The two pairs of a scale give a finite gain other than 0.", ASK),
  samplePeriod: error(MODULE, "A sample period is a fraction above 0.", ASK),
  blockSize: error(MODULE, "The arrays fill a subblock, and the subblocks fill their block.", ASK),
  subblockLength: error(MODULE, "A real-time subblock lasts as long as the samples in it.", ASK),
  unit: warning(MODULE, "A unit's code and its label mean the same.", "The label is used."),
  overlap: warning(MODULE, "The phases of a signal do not overlap.", "The later samples are a signal of their own."),
  attributeChange: error(MODULE, "A change to how samples are stored or scaled can be followed.", ASK),
  rescaled: info(MODULE, "A signal keeps its scale and unit.", "The samples after a change are a signal of their own."),
  sharedSubblock: info(MODULE, "Signals that share a subblock are taken to follow each other in it.", "Check a plot."),
  relativeTime: warning(MODULE, "Events have absolute times: relative ones have no known unit and origin.", ASK),
  noTime: warning(MODULE, "Events have a time.", "Such an event is placed at the start of its phase."),
  snippetTime: info(MODULE, "A time sample array has no time stamp: it is taken to begin with its phase.", ASK),
  distribution: info(MODULE, "A distribution is read as a derived signal.", "Each segment is one distribution."),
})

/** Throws at the first error. */
export const strictly: Report = (broken, message, place) => {
  if (broken.severity === "error") throw refusal(broken, message, place)
}
