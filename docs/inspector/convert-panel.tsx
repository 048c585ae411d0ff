import {
  anonymize,
  formats,
  memoryTarget,
  type Recording,
  type RunOptions,
  selectSignals,
  slice,
  type WriteResult,
  write,
} from "@biowave/toolkit"
import type { VNode } from "preact"
import { useState } from "preact/hooks"
import { save, writeFiles } from "./download.js"
import { Finding, Status, usePaged } from "./parts.js"
import { size } from "./text.js"
import { useTask } from "./use-task.js"
import type { View } from "./view.js"

interface Source {
  readonly recording: Recording
  readonly name: string
  readonly view: View
  readonly shown: ReadonlyArray<number>
}

interface Choices {
  readonly format: string
  readonly onlyView: boolean
  readonly anonymous: boolean
  readonly blank: boolean
}

interface Plan extends WriteResult {
  readonly edited: Recording
  /** What anonymising kept. */
  readonly kept: Recording["diagnostics"]
}

const WRITABLE = formats.filter(({ writes }) => writes)

async function planOf(
  { recording, name, view, shown }: Source,
  { format, onlyView, anonymous, blank }: Choices,
  run: RunOptions,
): Promise<Plan> {
  const part = onlyView ? slice(selectSignals(recording, shown), view) : recording
  const edited = anonymous ? anonymize(part, { annotations: blank ? "blank" : "keep" }) : part
  // A file's name often is the patient's.
  const stem = anonymous ? "anonymous" : name.replace(/\.[^.]*$/, "")
  const target = memoryTarget(stem + WRITABLE.find((known) => known.name === format)?.extensions[0])
  const result = await write(edited, target, { ...run, format, dryRun: true })
  return { ...result, edited, kept: anonymous ? edited.diagnostics : [] }
}

function Outcome({ plan }: { readonly plan: Plan }): VNode {
  const [clicks, setClicks] = useState(0)
  const losesData = plan.losses.some(({ kind }) => kind === "data")
  const download = async (run: RunOptions): Promise<File[]> => {
    const files = await writeFiles(plan.edited, plan.files, { ...run, format: plan.format, allowLoss: losesData })
    files.forEach(save)
    return files
  }
  const writing = useTask(clicks > 0 ? download : undefined, [clicks])
  const [losses, more] = usePaged(plan.losses)
  return (
    <>
      <p>
        <button
          type="button"
          class={losesData ? "danger" : "primary"}
          onClick={() => writing.running || setClicks(clicks + 1)}
        >
          {losesData ? "Download, and lose data" : "Download"}
        </button>
      </p>
      <Status task={writing} label="Writing" />
      <div role="status">
        {writing.value?.map((file) => (
          <p key={file.name}>
            Wrote{" "}
            <button type="button" class="link" onClick={() => save(file)}>
              {file.name}
            </button>{" "}
            ({size(file.size)})
          </p>
        ))}
      </div>
      {plan.kept.length > 0 && <h3>What anonymising keeps</h3>}
      <ul>
        {plan.kept.map(({ severity, path = "", message }) => (
          <Finding key={path} level={severity} name={path}>
            <p>{message}</p>
          </Finding>
        ))}
      </ul>
      <h3>{losses.length === 0 ? "The format holds all of it" : "What the format would lose"}</h3>
      <ul>
        {losses.map(({ kind, path, message }, index) => (
          <Finding key={index} level={kind} name={path}>
            <p>{message}</p>
          </Finding>
        ))}
      </ul>
      {more}
    </>
  )
}

export function ConvertPanel(source: Source): VNode {
  const own = WRITABLE.find(({ name }) => name === source.recording.header.origin?.format)
  const [choices, setChoices] = useState<Choices>({
    format: own?.name ?? "edf",
    onlyView: false,
    anonymous: false,
    blank: false,
  })
  const asked = JSON.stringify([choices, choices.onlyView && [source.view, source.shown]])
  const planning = useTask(async (run) => ({ asked, plan: await planOf(source, choices, run) }), [asked])
  const box = (name: Exclude<keyof Choices, "format">, label: string, disabled = false): VNode => (
    <label>
      <input
        type="checkbox"
        checked={choices[name]}
        disabled={disabled}
        onChange={() => setChoices({ ...choices, [name]: !choices[name] })}
      />{" "}
      {label}
    </label>
  )
  return (
    <>
      <div class="choices">
        <label>
          Format{" "}
          <select
            value={choices.format}
            onChange={(event) => setChoices({ ...choices, format: event.currentTarget.value })}
          >
            {WRITABLE.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
        {box("onlyView", "Only the time and the signals that are shown")}
        {box("anonymous", "Anonymise: remove names, ids, dates and free text")}
        {box("blank", "Remove the texts of annotations too", !choices.anonymous)}
      </div>
      <Status task={planning} label="Finding the losses" />
      {/* A plan for earlier choices must never be downloaded: it may not be anonymous. */}
      {planning.value?.asked === asked && <Outcome key={asked} plan={planning.value.plan} />}
    </>
  )
}
