import { defineRules, type Rule } from "@biowave/core/codec"

const REPAIR = "Converting the file writes a valid one."
const ASK = "Ask the producer for the right values."

const rule =
  (severity: Rule["severity"]) =>
  (clause: string, summary: string, fix = REPAIR): Omit<Rule, "id"> => ({ severity, clause, summary, fix })
const error = rule("error")
const warning = rule("warning")

export const rules = defineRules("dicom-waveform", {
  fileMeta: error("PS3.10 7.1", "The file meta information is complete and agrees with the data set."),
  bareDataSet: warning("PS3.10 7.1", "A file begins with a preamble and file meta information."),
  transferSyntax: error("PS3.5 10", "The data set is encoded as its transfer syntax says."),
  deflate: error("PS3.5 A.5", "A deflated data set unpacks.", "Copy the file again from where it was made."),
  structure: error("PS3.5 7.5", "Elements, items and delimiters nest, and each ends within what holds it."),
  tagOrder: error("PS3.5 7.1", "Tags ascend, and each occurs once."),
  valueLength: error("PS3.5 6.2, 7.1.1", "A value has an even length that its value representation allows."),
  valueForm: error("PS3.5 6.2", "A value has the form of its value representation."),
  valueRepresentation: error("PS3.6 6", "An attribute has the value representation that the dictionary gives."),
  multiplicity: error("PS3.5 6.4", "An attribute has as many values as the dictionary allows."),
  characterSet: error("PS3.3 C.12.1.1.2", "Text is in the character set that is declared, and that set is known."),
  privateCreator: warning(
    "PS3.5 7.8.1",
    "A private attribute has a creator.",
    "The attribute is kept. Other programs cannot tell whose it is.",
  ),
  missingAttribute: error("PS3.5 7.4", "Attributes of types 1 and 2 are present, and 1C and 2C on their condition."),
  emptyAttribute: error("PS3.5 7.4", "Attributes of types 1 and 1C have a value."),
  unexpectedAttribute: error("PS3.5 7.4", "A conditional attribute is absent when its condition does not hold."),
  enumeratedValue: error("PS3.5 6.3", "An attribute with enumerated values has one of them."),
  itemCount: error("PS3.3 5.2", "A sequence has no more items than its module allows."),
  sopClass: warning(
    "PS3.4 B.5",
    "The SOP class is one of the sixteen for waveforms.",
    "Only the modules that all of them share were checked.",
  ),
  contentLimit: error("PS3.3 A.34", "Modality, groups, channels, rates and samples are within the SOP class's limits."),
  likelyContentLimit: warning("PS3.3 A.34", "The same, for limits that are known only from secondary sources."),
  noWaveform: error(
    "PS3.3 C.10.9",
    "The file holds a waveform.",
    "Use dump, or decodeDataSet in the library, to see what it holds.",
  ),
  multiplexGroup: error("PS3.3 C.10.9", "A multiplex group states its channels, rate, sample type and data.", ASK),
  channelCount: error("PS3.3 C.10.9.1.4", "A multiplex group has one definition for each channel."),
  dataLength: error("PS3.3 C.10.9.1.7", "Waveform Data holds as many samples as are stated."),
  sampleBits: error("PS3.3 C.10.9.1.5", "Bits allocated, bits stored and sample interpretation agree."),
  bitsStored: warning(
    "PS3.3 C.10.9.1.7",
    "Samples fit Waveform Bits Stored, with the sign extended.",
    "Check the waveform: negative values may read as large positive ones.",
  ),
  unitMeaning: warning("PS3.3 C.10.9.1.4.2", "A unit's code and its meaning name the same unit.", ASK),
  calibration: error("PS3.3 C.10.9.1.4.2", "Sensitivity, correction and baseline give a usable scale.", ASK),
  zeroPadding: warning(
    "PS3.3 C.10.9.1.6",
    "The padding value is not 0, which ordinary samples take too.",
    "Samples of 0 are kept as measured.",
  ),
  start: warning("PS3.3 C.10.8", "Acquisition DateTime gives the date and time of the start.", ASK),
  samplePosition: error("PS3.3 C.10.9.1.2, C.10.10.1", "Sample positions count from 1, within one multiplex group."),
  annotationChannels: error("PS3.3 C.10.10.1.1", "An annotation refers to groups and channels that exist."),
  annotationRange: error("PS3.3 C.10.10.1.2", "An annotation has as many positions as its range type needs."),
  annotationOutside: warning("PS3.3 C.10.10.1", "A sample position lies within its multiplex group.", ASK),
  leftOut: warning(
    "PS3.3 C.10.9",
    "A waveform object holds no image.",
    "A recording has no place for one. Read it with openDataSet.",
  ),
  exactValues: warning(
    "biowave",
    "The private attribute that holds exact values can be read.",
    "The standard attributes are used alone.",
  ),
})
