import { type AttributeList, compact, privateBlock, type Report } from "@biowave/core/codec"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { OWN_CREATOR } from "../data-set/implicit-vr.js"
import { rules } from "../rules.js"

// A label of 20 characters or an electrode's position has no exact place in DICOM. The standard attributes then hold
// the nearest thing, and a private one in the same item holds JSON: { field: [as they read, exact value] }, with null
// for absent. An exact value counts only while they still read the same, so another program's edit always wins.

const block = privateBlock(OWN_CREATOR, { exact: [0x01, "UT"] })

const Corrections = Schema.Record(Schema.String, Schema.Tuple([Schema.Unknown, Schema.Unknown]))
export type Corrections = typeof Corrections.Type

/** The fields that can be corrected in one part of the model. */
export type Correctable<A> = Schema.Codec<A> & { readonly fields: Schema.Struct.Fields }

const json = (value: unknown): string => JSON.stringify(value ?? null)
const fieldOf = (record: object, name: string): unknown => Reflect.get(record, name)

const FromText = Schema.fromJsonString(Corrections)

/** The corrections in a list, and the list without them. */
export function takeCorrections(
  list: AttributeList,
  report: Report,
): readonly [Corrections | undefined, AttributeList] {
  const text = list.some(({ tag }) => tag.startsWith("0009")) ? block.get(list).exact?.[0] : undefined
  if (text === undefined) return [undefined, list]
  const result = Schema.decodeUnknownResult(FromText)(text)
  if (Result.isFailure(result))
    report(rules.exactValues, `Found damaged text in the private block ${OWN_CREATOR}, expected JSON`)
  return [Result.getOrUndefined(result), block.set(list, {})]
}

export function corrected<A extends object, Whole extends A>(
  fields: Correctable<A>,
  standard: Whole,
  corrections: Corrections | undefined,
  report: Report,
  prefix = "",
): Whole {
  if (!corrections) return compact(standard)
  const changes = Object.keys(fields.fields).flatMap((name) => {
    const pair = corrections[prefix + name]
    const applies = pair && same(pair[0], JSON.parse(json(fieldOf(standard, name))))
    return applies ? [[name, pair[1] ?? undefined]] : []
  })
  if (changes.length === 0) return compact(standard)
  const result = Schema.decodeUnknownResult(fields)({ ...standard, ...Object.fromEntries(changes) })
  if (Result.isSuccess(result)) return compact({ ...standard, ...result.success })
  report(
    rules.exactValues,
    `Found an impossible value in the private block ${OWN_CREATOR}, expected one that the model allows`,
  )
  return compact(standard)
}

const same = (a: unknown, b: unknown): boolean =>
  typeof a === "object" && typeof b === "object" && a && b
    ? Object.keys({ ...a, ...b }).every((name) => same(fieldOf(a, name), fieldOf(b, name)))
    : a === b || Object.is(a, b)

/** What turns the standard attributes' reading into what was meant. */
export const correctionsFor = <A extends object>(
  fields: Correctable<A>,
  standard: NoInfer<A>,
  meant: NoInfer<A>,
  prefix = "",
): Corrections =>
  Object.fromEntries(
    Object.keys(fields.fields)
      .filter((name) => !same(fieldOf(standard, name), fieldOf(meant, name)))
      .map((name) => [prefix + name, [fieldOf(standard, name) ?? null, fieldOf(meant, name) ?? null]]),
  )

export function withCorrections(list: AttributeList, corrections: Corrections): AttributeList {
  if (Object.keys(corrections).length === 0) return list
  const ascii = json(corrections).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  )
  return block.set(list, { exact: [ascii] })
}

export const withoutCorrections = (list: AttributeList): AttributeList => (list.length > 0 ? block.set(list, {}) : list)
