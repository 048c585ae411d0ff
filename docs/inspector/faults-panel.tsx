import type { Diagnostic, ValidationResult } from "@biowave/toolkit"
import type { VNode } from "preact"
import { Finding, Status, usePaged } from "./parts.js"
import { counted } from "./text.js"
import type { TaskState } from "./use-task.js"

function placeOf({ path, offset, count }: Diagnostic): string {
  return [path, offset !== undefined && `byte ${offset}`, count && counted(count, "time")].filter(Boolean).join(" · ")
}

export function FaultsPanel(props: {
  readonly diagnostics: ReadonlyArray<Diagnostic>
  readonly check: TaskState<ValidationResult>
  readonly onCheck?: () => void
}): VNode {
  const { check } = props
  const [shown, more] = usePaged(props.diagnostics)
  return (
    <>
      {check.value && <p class="faint">The whole file was checked{shown.length === 0 && ", and it has no fault"}.</p>}
      {!check.value && !check.running && check.error === undefined && (
        <p>
          <span class="faint">This file is large, so not all of it has been read. </span>
          <button type="button" onClick={props.onCheck}>
            Check the whole file
          </button>
        </p>
      )}
      <Status task={check} label="Checking" />
      <ul>
        {shown.map((diagnostic, index) => (
          <Finding key={index} level={diagnostic.severity} name={diagnostic.rule}>
            <p>{diagnostic.message}</p>
            {diagnostic.fix && <p>{diagnostic.fix}</p>}
            <p class="faint">{placeOf(diagnostic)}</p>
          </Finding>
        ))}
      </ul>
      {more}
    </>
  )
}
