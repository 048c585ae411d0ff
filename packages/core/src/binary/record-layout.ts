import { SAMPLE_TYPES, type SampleType } from "../model/sample-type.js"

/** Where one signal's samples lie in each record. */
export interface SignalLayout {
  readonly sampleType: SampleType
  readonly samplesPerRecord: number
  /** Bytes from the start of a record to the signal's first sample. */
  readonly offset: number
}

/** The inside of a record. Multiplexed data has one sample of each signal per record; vectorized data is one record. */
export interface RecordShape {
  readonly recordBytes: number
  readonly littleEndian: boolean
  /** One for each signal of the header. */
  readonly signals: ReadonlyArray<SignalLayout>
}

/** Fixed-size records that follow each other in a file. */
export interface RecordLayout extends RecordShape {
  /** The position of the first record. */
  readonly dataOffset: number
}

/** Pieces of this size stay in the processor's cache while they are taken apart. */
export const CHUNK_BYTES = 2 ** 20

/** The shape of records in which the signals follow each other with nothing between. */
export function packedShape(signals: ReadonlyArray<Omit<SignalLayout, "offset">>, littleEndian = true): RecordShape {
  let recordBytes = 0
  const placed = signals.map(({ sampleType, samplesPerRecord }) => {
    const offset = recordBytes
    recordBytes += samplesPerRecord * SAMPLE_TYPES[sampleType].bytes
    return { sampleType, samplesPerRecord, offset }
  })
  return { recordBytes, littleEndian, signals: placed }
}

export const recordsPerChunk = (recordBytes: number): number => Math.max(1, Math.floor(CHUNK_BYTES / recordBytes))
