import type { RunOptions } from "@biowave/toolkit"
import { useEffect, useState } from "preact/hooks"
import { messageOf } from "./text.js"

export interface TaskState<A> {
  readonly running: boolean
  /** While a task runs, this is still what the one before it gave. */
  readonly value?: A | undefined
  readonly error?: string | undefined
  readonly fraction?: number | undefined
}

/** Runs a task whenever `inputs` change, and aborts the one before it. */
export function useTask<A>(
  task: ((run: RunOptions) => Promise<A>) | undefined,
  inputs: ReadonlyArray<unknown>,
): TaskState<A> {
  const [state, setState] = useState<TaskState<A>>({ running: task !== undefined })
  useEffect(() => {
    setState(({ value }) => (task ? { running: true, value } : { running: false }))
    const controller = new AbortController()
    const update: typeof setState = (next) => {
      if (!controller.signal.aborted) setState(next)
    }
    task?.({
      signal: controller.signal,
      onProgress: ({ fraction }) => update((old) => (fraction > 0 && fraction < 1 ? { ...old, fraction } : old)),
    }).then(
      (value) => update({ running: false, value }),
      (error: unknown) => update({ running: false, error: messageOf(error) }),
    )
    return () => controller.abort()
  }, [...inputs])
  return state
}
