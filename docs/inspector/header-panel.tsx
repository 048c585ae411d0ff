import type { RecordingHeader, SignalHeader } from "@biowave/toolkit"
import type { VNode } from "preact"
import { Table } from "./parts.js"
import { counted, number } from "./text.js"

const inWords = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase())

const UNITS: Readonly<Record<string, string>> = { weight: " kg", height: " cm" }

function Fields({ title, fields }: { readonly title: string; readonly fields: object }): VNode | null {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined)
  if (given.length === 0) return null
  return (
    <>
      <h3>{title}</h3>
      <dl>
        {given.flatMap(([name, value]) => [
          <dt key={name}>{inWords(name)}</dt>,
          <dd key={`${name} value`}>{String(value) + (UNITS[name] ?? "")}</dd>,
        ])}
      </dl>
    </>
  )
}

function detailsOf({ sampleType, segments, derived, transducer, reference, filters = {} }: SignalHeader): string {
  const { highPass, lowPass, notch } = filters
  const cutOffs = Object.entries({ HP: highPass, LP: lowPass, notch }).map(
    ([name, hertz]) => hertz && `${name} ${number(hertz)} Hz`,
  )
  const gaps = segments.length > 1 && counted(segments.length, "segment")
  return [sampleType, derived && "derived", gaps, reference && `against ${reference}`, transducer, ...cutOffs]
    .filter(Boolean)
    .join(", ")
}

export function HeaderPanel({
  header,
  shown,
  onShow,
}: {
  readonly header: RecordingHeader
  readonly shown: ReadonlyArray<number>
  readonly onShow: (signals: number[]) => void
}): VNode {
  const all = [...header.signals.keys()]
  const toggle = (index: number): void => onShow(all.filter((at) => shown.includes(at) !== (at === index)))
  const offset = header.utcOffset === undefined ? undefined : `${header.utcOffset} min east of UTC`
  return (
    <>
      <Fields title="Time" fields={{ start: header.start?.replace("T", " ") ?? "unknown", zone: offset }} />
      <Fields title="Patient" fields={header.patient} />
      <Fields title="Study" fields={header.study} />
      <Fields title="Equipment" fields={header.equipment} />
      <h3>
        Signals{" "}
        <button type="button" class="link" onClick={() => onShow(all)}>
          show all
        </button>{" "}
        <button type="button" class="link" onClick={() => onShow([])}>
          show none
        </button>
      </h3>
      <Table
        heads={["Label", "Unit", "Hz", "Samples"]}
        items={header.signals}
        cells={(signal, index) => [
          <>
            <label>
              <input type="checkbox" checked={shown.includes(index)} onChange={() => toggle(index)} />{" "}
              {signal.label || `Signal ${index}`}
            </label>
            <small class="faint">{detailsOf(signal)}</small>
          </>,
          signal.unit,
          number(signal.sampleRate),
          signal.sampleCount.toLocaleString("en"),
        ]}
      />
    </>
  )
}
