import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import type { DigitalArray } from "./sample-type.js"

interface TypedArrayClass<A> {
  new (buffer: ArrayBuffer): A
  readonly name: string
  readonly BYTES_PER_ELEMENT: number
}

export const bytesOf = (array: ArrayBufferView): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength)

// Effect's own adds the format "byte", which strict JSON Schema validators refuse.
const Base64 = Schema.String.annotate({ contentEncoding: "base64" }).pipe(
  Schema.decodeTo(Schema.Uint8Array, SchemaTransformation.uint8ArrayFromBase64String),
)

/** A typed array. Its JSON form is `{ type, base64 }`, little endian, which keeps NaN and every bit. */
export function typedArray<A extends ArrayBufferView>(type: TypedArrayClass<A>): Schema.declare<A> {
  const json = Schema.Struct({
    type: Schema.Literal(type.name),
    base64: Base64.check(
      Schema.makeFilter(
        (bytes) => bytes.length % type.BYTES_PER_ELEMENT === 0 || `Expected whole ${type.name} elements`,
      ),
    ),
  })
  // The tag also matches arrays from another realm, which `instanceof` misses.
  const is = (value: unknown): value is A => Object.prototype.toString.call(value) === `[object ${type.name}]`
  return Schema.declare(is, {
    expected: type.name,
    toCodecJson: () =>
      Schema.link<A>()(json, {
        decode: SchemaGetter.transform(({ base64 }) => new type(new Uint8Array(base64).buffer)),
        encode: SchemaGetter.transform((array: A) => ({ type: type.name, base64: bytesOf(array) })),
      }),
  })
}

export const DigitalSamples: Schema.Codec<DigitalArray> = Schema.Union([
  typedArray<Int8Array>(Int8Array),
  typedArray<Uint8Array>(Uint8Array),
  typedArray<Int16Array>(Int16Array),
  typedArray<Uint16Array>(Uint16Array),
  typedArray<Int32Array>(Int32Array),
  typedArray<Uint32Array>(Uint32Array),
  typedArray<Float32Array>(Float32Array),
  typedArray<Float64Array>(Float64Array),
])
