import type { Annotation, AttributeList } from "@biowave/core"
import { encodeUtf8 } from "@biowave/core/codec"
import { gdfAttributes } from "./attributes.js"
import { decodeUserTexts, defaultText, LAST_USER_CODE, SPARSE_SAMPLE, typeOf, type UserTexts } from "./event-codes.js"
import { TAG, TAG_HEAD } from "./tags.js"

/** What other readers show for texts that header 3 cannot list. */
const OTHER = "Other annotation"

/** The bytes of header 3 that the list takes with a default text for every code, and with `OTHER`. */
const BARE_LIST_BYTES = TAG_HEAD + 2 + LAST_USER_CODE * (defaultText(1).length + 1) + OTHER.length

/** The event type of each annotation, and the texts of user codes. */
export interface Codes {
  readonly types: ReadonlyArray<number>
  readonly texts: UserTexts
}

const isListable = (text: string): boolean => text !== "" && !/[\0\p{Cs}]/u.test(text)

function spareTexts(attributes: AttributeList): Array<[number, string]> {
  const value = gdfAttributes.get(attributes).spareEventTexts
  const texts = value ? [...decodeUserTexts([{ tag: TAG.eventTexts, value }])] : []
  return texts.filter(([type, text]) => text !== defaultText(type))
}

/** An annotation keeps its GDF code. The others get a user code for each text, while codes and `room` bytes last. */
export function assignCodes(annotations: ReadonlyArray<Annotation>, attributes: AttributeList, room: number): Codes {
  const texts = new Map<number, string>()
  const byText = new Map<string, number>()
  let left = room - BARE_LIST_BYTES
  const list = (type: number, text: string): boolean => {
    const bytes = encodeUtf8(text).length
    if (!isListable(text) || bytes > left) return false
    left -= bytes
    texts.set(type, text)
    byText.set(text, type)
    return true
  }
  // The type of a sparse sample would make a value of the annotation's duration.
  const own = annotations.map(({ code }) => (typeOf(code) === SPARSE_SAMPLE ? undefined : typeOf(code)))
  const taken = new Set<number>()
  for (const [index, { text }] of annotations.entries()) {
    const type = own[index]
    if (!type || type > LAST_USER_CODE || taken.has(type)) continue
    taken.add(type)
    if (text !== defaultText(type)) list(type, text)
  }
  for (const [type, text] of spareTexts(attributes)) if (!taken.has(type) && list(type, text)) taken.add(type)

  const free = Array.from({ length: LAST_USER_CODE }, (_, at) => LAST_USER_CODE - at).filter((type) => !taken.has(type))
  const wanted = new Set(annotations.filter((_, at) => own[at] === undefined).map(({ text }) => text))
  const unlisted = [...wanted].filter((text) => !byText.has(text))
  const keepFree = unlisted.length > free.length || !unlisted.every(isListable) ? 1 : 0
  for (const text of unlisted) {
    const type = free.at(-1)
    if (type === undefined || free.length <= keepFree) break
    if (list(type, text)) free.pop()
  }
  const other = unlisted.some((text) => !byText.has(text)) ? free.pop() : undefined
  if (other !== undefined) texts.set(other, OTHER)
  return { types: annotations.map(({ text }, at) => own[at] ?? byText.get(text) ?? other ?? 0), texts }
}
