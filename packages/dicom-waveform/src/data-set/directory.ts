import type { Attribute, AttributeList } from "@biowave/core/codec"
import { getValue, withValues } from "./access.js"

/** The attributes of a DICOMDIR that hold the position of a directory record. */
const POINTERS = ["00041200", "00041202", "00041400", "00041420", "00041504"]

export const isDirectory = (list: AttributeList): boolean => getValue(list, "DirectoryRecordSequence") !== undefined

/** The directory with its pointers moved to where the same records lie in `laidOut`. */
export function repointed(directory: AttributeList, laidOut: AttributeList): AttributeList {
  const records = getValue(directory, "DirectoryRecordSequence") ?? []
  const placed = getValue(laidOut, "DirectoryRecordSequence") ?? []
  const moved = new Map(records.map(({ offset }, index) => [offset, placed[index]?.offset]))
  const repoint = (attribute: Attribute): Attribute =>
    attribute.vr === "UL" && POINTERS.includes(attribute.tag)
      ? { ...attribute, values: attribute.values.map((offset) => moved.get(offset) ?? offset) }
      : attribute
  return withValues(directory.map(repoint), {
    DirectoryRecordSequence: records.map(({ attributes }) => ({ attributes: attributes.map(repoint) })),
  })
}
