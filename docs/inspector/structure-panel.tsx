import { type Attribute, dump, type RecordingHeader, type StructureNode } from "@biowave/toolkit"
import type { VNode } from "preact"
import { useMemo, useState } from "preact/hooks"
import { Status, usePaged } from "./parts.js"
import { size } from "./text.js"
import { useTask } from "./use-task.js"

const LONGEST_VALUE = 400

function Branch({
  node: { name, value = "", offset, length, children = [] },
}: {
  readonly node: StructureNode
}): VNode {
  const [open, setOpen] = useState(false)
  const text = String(value)
  const line = (
    <>
      {offset !== undefined && (
        <span class="offset faint" title="Byte offset and length">
          {offset}
          {length !== undefined && ` +${length}`}
        </span>
      )}
      {name} <code>{text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}</code>
    </>
  )
  if (children.length === 0) return <li class="leaf">{line}</li>
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>{line}</summary>
        {open && <Tree nodes={children} />}
      </details>
    </li>
  )
}

function Tree({ nodes }: { readonly nodes: ReadonlyArray<StructureNode> }): VNode {
  const [shown, more] = usePaged(nodes)
  return (
    <>
      <ul class="tree">
        {shown.map((node, index) => (
          <Branch key={index} node={node} />
        ))}
      </ul>
      {more}
    </>
  )
}

function attributeNode(attribute: Attribute): StructureNode {
  const name = `(${attribute.tag.slice(0, 4)},${attribute.tag.slice(4)}) ${attribute.vr}`
  if (attribute.vr === "SQ") {
    const children = attribute.values.map((item, index) => ({
      name: `Item ${index + 1}`,
      children: item.attributes.map(attributeNode),
    }))
    return { name, children }
  }
  const { values } = attribute
  return {
    name,
    value: ArrayBuffer.isView(values) ? size(values.byteLength) : values.slice(0, LONGEST_VALUE).join(" \\ "),
  }
}

const attributeNodes = ({ attributes, signals }: RecordingHeader): StructureNode[] => [
  ...attributes.map(attributeNode),
  ...signals
    .filter((signal) => signal.attributes.length > 0)
    .map((signal) => ({ name: signal.label, children: signal.attributes.map(attributeNode) })),
]

export function StructurePanel({
  files,
  header,
}: {
  readonly files: ReadonlyArray<File>
  readonly header?: RecordingHeader
}): VNode {
  const dumped = useTask((run) => dump(files, run), [])
  const attributes = useMemo(() => (header ? attributeNodes(header) : []), [header])
  return (
    <>
      <h3>In the file</h3>
      <Status task={dumped} label="Reading the structure" />
      {dumped.value && <Tree nodes={dumped.value.structure} />}
      {attributes.length > 0 && (
        <>
          <h3>Attributes without a typed field</h3>
          <Tree nodes={attributes} />
        </>
      )}
    </>
  )
}
