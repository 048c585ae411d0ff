// Alerts and attribute changes, from and to annotations.
import { type Annotation, compact } from "@biowave/core/codec"
import { altersLayout, isApplied, type PlacedPhase } from "../reading/phases.js"
import { requiredOnset } from "../reading/times.js"
import type { ObservationTime } from "../schema/common.js"
import { Alert, AttributeChange } from "../schema/observation.js"
import type { EventReading, EventWriting } from "./events.js"
import { kept, unlessEmpty } from "./kept.js"
import { EVENTS, mdcCode, mdcTerm } from "./metric.js"

const KEPT_ALERT = kept("alert", Alert)
const KEPT_CHANGE = kept("attributeChange", AttributeChange)

/** Signals get new handles in a copy. So a kept reference to one is this, and means the annotation's signal. */
const OWN_SIGNAL = 0

function referrer(handles: ReadonlyArray<number | undefined>, phase: PlacedPhase, { signalsOf }: EventReading) {
  const signal = handles.find((handle) => handle !== undefined && phase.array(handle))
  return {
    signals: signal === undefined ? undefined : unlessEmpty(signalsOf(phase, signal)),
    keep: (handle: number): number => (handle === signal ? OWN_SIGNAL : handle),
  }
}

/** The handle in the new file, or undefined when that section is not in it. */
const restored = (handle: number, { signals }: Annotation, writing: EventWriting): number | undefined =>
  (handle === OWN_SIGNAL ? writing.handlesOf(signals)[0] : undefined) ??
  (writing.frame.equipment.has(handle) ? handle : undefined)

function withReferences(
  { condition, limit, subject }: Pick<Alert, "condition" | "limit" | "subject">,
  map: (handle: number) => number,
) {
  return {
    condition: { ...condition, object: map(condition.object) },
    limit: limit && { ...limit, section: map(limit.section) },
    subject: subject === undefined ? undefined : map(subject),
  }
}

export function readAlert(alert: Alert, phase: PlacedPhase, reading: EventReading): Annotation {
  const { handle: _, type, label, time, ...rest } = alert
  const { signals, keep } = referrer([rest.condition.object, rest.subject, rest.limit?.section], phase, reading)
  return compact({
    onset: requiredOnset(time, phase, reading.report),
    text: label ?? `Alert ${type}`,
    code: mdcCode(EVENTS, type),
    signals,
    attributes: KEPT_ALERT.store([], { ...rest, ...withReferences(rest, keep) }),
  })
}

/** An alert has no duration, no code of another scheme, and one signal at most. */
function fitsAlert({ duration, code, signals = [] }: Annotation): boolean {
  return duration === undefined && signals.length <= 1 && (!code || mdcTerm(EVENTS, code) !== undefined)
}

/** False when the annotation was no alert, or has been changed into what an alert cannot say. */
export function writeAlert(annotation: Annotation, time: ObservationTime, writing: EventWriting): boolean {
  const rest = KEPT_ALERT.load(annotation.attributes)
  if (!rest?.condition || !fitsAlert(annotation)) return false
  const { frame } = writing
  const restore = (handle: number): number => restored(handle, annotation, writing) ?? frame.system
  writing.measured.alerts.push({
    ...rest,
    ...withReferences({ ...rest, condition: rest.condition }, restore),
    handle: frame.handles.next(),
    type: mdcTerm(EVENTS, annotation.code) ?? 0,
    label: annotation.text,
    time,
  })
  return true
}

const changeText = (attribute: number): string => `Attribute ${attribute} changed`

export function readChange({ time, ...rest }: AttributeChange, phase: PlacedPhase, reading: EventReading): Annotation {
  const { signals, keep } = referrer([rest.section], phase, reading)
  const attributes = KEPT_CHANGE.store([], { ...rest, section: keep(rest.section) })
  return compact({
    onset: requiredOnset(time, phase, reading.report),
    text: changeText(rest.attribute),
    signals,
    // A change that the signals already show must not be made again in a copy.
    attributes: isApplied(rest.attribute) ? undefined : attributes,
  })
}

/** False when the annotation was no attribute change, or no longer says the same. */
export function writeChange(annotation: Annotation, time: ObservationTime, writing: EventWriting): boolean {
  const rest = KEPT_CHANGE.load(annotation.attributes)
  if (rest?.attribute === undefined || rest.section === undefined) return false
  const { attribute } = rest
  const section = restored(rest.section, annotation, writing)
  const same = annotation.text === changeText(attribute) && fitsAlert(annotation) && !annotation.code
  if (section === undefined || !same || isApplied(attribute) || altersLayout(attribute)) return false
  writing.measured.attributeChanges.push({ ...rest, attribute, section, time })
  return true
}
