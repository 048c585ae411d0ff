import { formats, open, type Recording, timeSpan, validate } from "@biowave/toolkit"
import type { VNode } from "preact"
import { useState } from "preact/hooks"
import { ConvertPanel } from "./convert-panel.js"
import { EventsPanel } from "./events-panel.js"
import { FaultsPanel } from "./faults-panel.js"
import { HeaderPanel } from "./header-panel.js"
import { Status } from "./parts.js"
import { StructurePanel } from "./structure-panel.js"
import { Tabs } from "./tabs.js"
import { counted, size, time } from "./text.js"
import { Traces } from "./traces.js"
import { useTask } from "./use-task.js"
import { centredOn, firstView, limitsOf } from "./view.js"

/** Larger files are read through only when the user asks for it. */
const CHECKED_UNASKED_BYTES = 32e6

/** With more rows than this, the rest are chosen under Header. */
const FIRST_SIGNALS = 24

const bytesOf = (files: ReadonlyArray<File>): number => files.reduce((sum, file) => sum + file.size, 0)

function Summary({
  files,
  recording,
  valid,
}: {
  readonly files: ReadonlyArray<File>
  readonly recording?: Recording
  readonly valid?: boolean | undefined
}): VNode {
  const { origin, signals = [] } = recording?.header ?? {}
  const { start, end } = timeSpan(signals)
  const format = formats.find(({ name }) => name === origin?.format)?.title ?? ""
  const version = origin?.version ?? ""
  const facts = [
    version.startsWith(format) ? version : `${format} ${version}`,
    counted(signals.length, "signal"),
    time(end - start),
  ]
  return (
    <div class="summary">
      <h2>{files.map(({ name }) => name).join(", ")}</h2>
      {valid !== undefined && <span class={`badge ${valid ? "good" : "error"}`}>{valid ? "valid" : "invalid"}</span>}
      <span class="faint">{[...(recording ? facts : []), size(bytesOf(files))].join(" · ")}</span>
    </div>
  )
}

function Opened({ files, recording }: { readonly files: ReadonlyArray<File>; readonly recording: Recording }): VNode {
  const { header } = recording
  const [wantsCheck, setWantsCheck] = useState(bytesOf(files) <= CHECKED_UNASKED_BYTES)
  const check = useTask(wantsCheck ? (run) => validate(files, run) : undefined, [wantsCheck])
  const annotations = useTask((run) => recording.readAnnotations(run), [])
  const [shown, setShown] = useState(() => {
    const recorded = [...header.signals.keys()].filter((index) => !header.signals[index]?.derived)
    return (recorded.length > 0 ? recorded : [...header.signals.keys()]).slice(0, FIRST_SIGNALS)
  })
  const limits = limitsOf(header, annotations.value ?? [])
  const [chosenView, setView] = useState<typeof limits>()
  const view = chosenView ?? firstView(header, limits)
  const diagnostics = check.value?.diagnostics ?? recording.diagnostics
  const tabs = [
    {
      name: "Faults",
      count: diagnostics.length,
      content: <FaultsPanel diagnostics={diagnostics} check={check} onCheck={() => setWantsCheck(true)} />,
    },
    { name: "Header", content: <HeaderPanel header={header} shown={shown} onShow={setShown} /> },
    {
      name: "Events",
      count: annotations.value?.length,
      content: (
        <EventsPanel
          recording={recording}
          annotations={annotations}
          onGo={(onset) => setView(centredOn(view, onset, limits))}
        />
      ),
    },
    { name: "Structure", content: <StructurePanel files={files} header={header} /> },
    {
      name: "Convert",
      content: <ConvertPanel recording={recording} name={files[0]?.name ?? ""} view={view} shown={shown} />,
    },
  ]
  return (
    <main class="inspection">
      <Summary files={files} recording={recording} valid={check.value?.valid} />
      <Traces recording={recording} shown={shown} view={view} limits={limits} onView={setView} />
      <Tabs tabs={tabs} />
    </main>
  )
}

/** A file that cannot be opened still has faults to list, and often a structure. */
function Refused({ files, reason }: { readonly files: ReadonlyArray<File>; readonly reason: string }): VNode {
  const check = useTask((run) => validate(files, run), [])
  const diagnostics = check.value?.diagnostics ?? []
  const tabs = [
    { name: "Faults", count: diagnostics.length, content: <FaultsPanel diagnostics={diagnostics} check={check} /> },
    { name: "Structure", content: <StructurePanel files={files} /> },
  ]
  return (
    <main class="inspection">
      <Summary files={files} valid={check.value?.valid} />
      <section class="card refusal" role="alert">
        <h3>This cannot be opened</h3>
        <p>{reason}</p>
      </section>
      <Tabs tabs={tabs} />
    </main>
  )
}

// A File holds no handle, so there is nothing to close.
export function Inspection({ files }: { readonly files: ReadonlyArray<File> }): VNode {
  const opening = useTask((run) => open(files, run), [])
  if (opening.value) return <Opened files={files} recording={opening.value} />
  if (opening.error !== undefined) return <Refused files={files} reason={opening.error} />
  return (
    <main class="welcome">
      <Status task={opening} label="Opening" />
    </main>
  )
}
