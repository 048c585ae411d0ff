import type { Annotation, Recording } from "@biowave/toolkit"
import type { VNode } from "preact"
import { useMemo, useState } from "preact/hooks"
import { Status, Table } from "./parts.js"
import { counted, number, time } from "./text.js"
import { type TaskState, useTask } from "./use-task.js"

export function EventsPanel({
  recording,
  annotations,
  onGo,
}: {
  readonly recording: Recording
  readonly annotations: TaskState<ReadonlyArray<Annotation>>
  readonly onGo: (onset: number) => void
}): VNode {
  const measurements = useTask((run) => recording.readMeasurements(run), [])
  const [wanted, setWanted] = useState("")
  const matches = (text: string): boolean => text.toLowerCase().includes(wanted.toLowerCase())
  const marks = useMemo(() => annotations.value?.filter(({ text }) => matches(text)) ?? [], [annotations.value, wanted])
  const values = useMemo(
    () => measurements.value?.filter(({ name }) => matches(name)) ?? [],
    [measurements.value, wanted],
  )
  const link = (onset: number | undefined): VNode | false =>
    onset !== undefined && (
      <button type="button" class="link" onClick={() => onGo(onset)}>
        {time(onset)}
      </button>
    )
  const about = (signals: ReadonlyArray<number> = []): VNode | false =>
    signals.length > 0 && (
      <small class="faint">
        {signals.length > 4
          ? counted(signals.length, "signal")
          : signals.map((index) => recording.header.signals[index]?.label).join(", ")}
      </small>
    )
  return (
    <>
      <input
        type="search"
        aria-label="Find an event"
        placeholder="Find"
        onInput={(event) => setWanted(event.currentTarget.value)}
      />
      <h3>Annotations</h3>
      <Status task={annotations} label="Reading annotations" />
      {marks.length > 0 ? (
        <Table
          heads={["Onset", "Duration", "Text"]}
          items={marks}
          cells={({ onset, duration, text, signals }) => [
            link(onset),
            duration !== undefined && time(duration),
            [text, about(signals)],
          ]}
        />
      ) : (
        annotations.value && <p class="faint">None.</p>
      )}
      <Status task={measurements} label="Reading measurements" />
      {values.length > 0 && (
        <>
          <h3>Measurements</h3>
          <Table
            heads={["Onset", "Name", "Value"]}
            items={values}
            cells={({ onset, name, value, unit, status, signals }) => [
              link(onset),
              [name, about(signals)],
              Number.isNaN(value) ? (status ?? "none") : `${number(value)} ${unit}`,
            ]}
          />
        </>
      )}
    </>
  )
}
