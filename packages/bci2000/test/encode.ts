/** A BCI2000 file. States are `{ name, bits, values }`, packed one after the other from bit 3 on. */
export function encode({ channels, states = [], dataFormat = undefined, parameters = [], lineEnd = "\r\n" }) {
  let bit = 3
  const placed = states.map((state) => {
    bit += state.bits
    return { ...state, at: bit - state.bits }
  })
  const stateBytes = Math.ceil(bit / 8)
  const each = (value) => `${channels.length} ${channels.map(() => value).join(" ")}`
  const headerOf = (length) =>
    [
      `${dataFormat ? "BCI2000V= 1.1 " : ""}HeaderLen= ${`${length}`.padStart(6)} SourceCh= ${channels.length} StatevectorLen= ${stateBytes}${dataFormat ? ` DataFormat= ${dataFormat}` : ""}`,
      "[ State Vector Definition ] ",
      ...placed.map(({ name, bits, at }) => `${name} ${bits} 0 ${at >> 3} ${at & 7}`),
      "[ Parameter Definition ] ",
      ...parameters,
      "Source int SamplingRate= 100 256Hz 1 % // sample rate",
      `Source floatlist SourceChGain= ${each(0.5)}`,
      `Source floatlist SourceChOffset= ${each(2)}`,
      lineEnd,
    ].join(lineEnd)
  const Values = { int16: Int16Array, int32: Int32Array, float32: Float32Array }[dataFormat ?? "int16"]
  const frames = Array.from(channels[0], (_, frame) => {
    const vector = placed.reduce((sum, { values, at }) => sum + (BigInt(values[frame]) << BigInt(at)), 5n)
    return Buffer.concat([
      Buffer.from(Values.from(channels, (values) => values[frame]).buffer),
      Buffer.from(vector.toString(16).padStart(2 * stateBytes, "0"), "hex").reverse(),
    ])
  })
  return Buffer.concat([Buffer.from(headerOf(headerOf(0).length), "latin1"), ...frames])
}
