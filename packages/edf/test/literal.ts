// Builds files from the specification's field widths, sharing nothing with the codec.

const pad = (value, width) => String(value).padEnd(width)

const SIGNAL_WIDTHS = {
  label: 16,
  transducer: 80,
  unit: 8,
  physicalMinimum: 8,
  physicalMaximum: 8,
  digitalMinimum: 8,
  digitalMaximum: 8,
  prefilter: 80,
  samplesPerRecord: 8,
  reserved: 32,
}

export const eeg = {
  label: "EEG Cz",
  unit: "uV",
  physicalMinimum: -100,
  physicalMaximum: 100,
  digitalMinimum: -1000,
  digitalMaximum: 1000,
  samplesPerRecord: 2,
}

export const notes = {
  label: "EDF Annotations",
  physicalMinimum: -1,
  physicalMaximum: 1,
  digitalMinimum: -32768,
  digitalMaximum: 32767,
  samplesPerRecord: 30,
}

/** Each record is a list of parts, one for each signal: numbers for samples, text or bytes for annotations. */
export function literalFile({ signals = [eeg], records = [[[1, 2]], [[3, 4]]], sampleBytes = 2, ...given } = {}) {
  const fields = {
    version: "0",
    patient: "X X X X",
    recording: "Startdate 02-MAR-2002 X X X",
    date: "02.03.02",
    time: "14.27.05",
    headerBytes: 256 * (signals.length + 1),
    reserved: signals.some(({ label }) => label === notes.label) ? "EDF+C" : "",
    recordCount: records.length,
    duration: 1,
    signalCount: signals.length,
    ...given,
  }
  const widths = [8, 80, 80, 8, 8, 8, 44, 8, 8, 4]
  const fixed = Object.values(fields).map((value, at) => pad(value, widths[at]))
  const columns = Object.entries(SIGNAL_WIDTHS).flatMap(([name, width]) =>
    signals.map((signal) => pad(signal[name] ?? "", width)),
  )
  const parts = records.flatMap((record) =>
    record.map((part, at) => {
      const bytes = Buffer.alloc(signals[at].samplesPerRecord * sampleBytes)
      if (Array.isArray(part))
        for (const [index, value] of part.entries()) bytes.writeIntLE(value, index * sampleBytes, sampleBytes)
      else Buffer.from(part).copy(bytes)
      return bytes
    }),
  )
  return new Uint8Array(Buffer.concat([Buffer.from([...fixed, ...columns].join(""), "latin1"), ...parts]))
}

/** An EDF+ file with one signal, and these annotation bytes in its records. */
export const plusFile = (texts, fields = {}) =>
  literalFile({ signals: [eeg, notes], records: texts.map((text, at) => [[2 * at + 1, 2 * at + 2], text]), ...fields })

export const stamp = (onset) => `${onset}\x14\x14\0`
