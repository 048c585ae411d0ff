import type { SampleType } from "../model/sample-type.js"

/** How many bytes of a file a signature is shown. */
export const HEAD_BYTES = 4096

/** `certain`: a magic number. `likely`: the structure fits. `possible`: only the name or a weak hint does. */
export type Confidence = "certain" | "likely" | "possible"

/** What a format's writer can hold. */
export interface Capabilities {
  readonly sampleTypes: ReadonlyArray<SampleType>
  /** Signals of different rates in one recording. */
  readonly mixedRates: boolean
  readonly gaps: boolean
  /** Samples that read as NaN. */
  readonly missingSamples: boolean
  readonly annotations: boolean
  readonly measurements: boolean
}

/** What is known of a format without loading its codec. */
export interface FormatInfo {
  /** As the `format` option and `--to` take it, such as `edf`. */
  readonly name: string
  readonly title: string
  /** In lower case with the dot, the usual one first. */
  readonly extensions: ReadonlyArray<string>
  /** Absent when the format is only read. */
  readonly writes?: Capabilities
}

export interface Signature extends FormatInfo {
  /** Never throws, whatever the bytes. */
  readonly detect: (head: Uint8Array, file: { readonly name: string; readonly size: number }) => Confidence | undefined
}

export const hasExtension = (name: string, extensions: ReadonlyArray<string>): boolean =>
  extensions.some((extension) => name.toLowerCase().endsWith(extension))

/** Whether the bytes at `offset` spell this Latin-1 text. */
export const hasMagic = (head: Uint8Array, magic: string, offset = 0): boolean =>
  [...magic].every((character, at) => head[offset + at] === character.charCodeAt(0))
