import { once } from "node:events"
import { createServer } from "node:http"
import { Edf } from "@biowave/edf"
import { createRecording, open, validate } from "@biowave/toolkit"
import { expect, onTestFinished, test } from "vitest"

const values = Int16Array.from({ length: 2_000_000 }, (_, at) => at)
const file = Edf.encode(createRecording({ signals: [{ label: "A", sampleRate: 1000, values }] }))
const window = { start: 1000, end: 1010, as: "digital" }

function sendRange(response, first, last, headers = {}) {
  response.writeHead(206, { "content-range": `bytes ${first}-${last}/${file.length}`, ...headers })
  response.end(file.subarray(first, last + 1))
}

/** `reply` gets the range that was asked for, and whether it lies past the headers. */
async function serve(reply) {
  const server = createServer((request, response) => {
    const [first, last] = request.headers.range.match(/\d+/g).map(Number)
    reply(response, first, Math.min(last, file.length - 1), first > 1e6 && last - first > 1000)
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}/night.edf?signature=secret`
}

const readWindow = async (url, options) => (await open(url, options)).readSignal(0, window)

test("a window fetches only its ranges", async () => {
  let sent = 0
  const url = await serve((response, first, last) => {
    sent += last - first + 1
    sendRange(response, first, last)
  })
  expect(await readWindow(url)).toEqual(values.slice(1_000_000, 1_010_000))
  expect(sent).toBeLessThan(file.length / 100)
})

test.each([
  ["ignores ranges", (response) => response.end(file)],
  [
    "ignores them only later",
    (response, first, last, late) => (late ? response.end(file) : sendRange(response, first, last)),
  ],
  [
    "sends less than asked and says so",
    (response, first, last) => sendRange(response, first, Math.min(last, first + 3000)),
  ],
])("a server that %s gives the right samples", async (_, reply) => {
  expect(await readWindow(await serve(reply))).toEqual(values.slice(1_000_000, 1_010_000))
})

test.each([
  ["fails", (response) => response.writeHead(500).end()],
  ["sends another range", (response, first, last) => sendRange(response, first + 2, last + 2)],
  ["has another file by now", (response, first, last) => sendRange(response, first, last, { etag: '"new"' })],
  [
    "ends the reply early",
    (response, first, last) =>
      response.writeHead(206, { "content-range": `bytes ${first}-${last}/${file.length}` }).end("abc"),
  ],
  [
    "cuts the connection",
    (response) => response.writeHead(200, { "content-length": file.length }).write("abc", () => response.destroy()),
  ],
])("a server that %s gives a typed error without the URL's query", async (_, fault) => {
  const url = await serve((response, first, last, late) => (late ? fault : sendRange)(response, first, last))
  const error = await readWindow(url).catch((caught) => caught)
  expect(error).toMatchObject({ _tag: "SourceError", reason: "network" })
  expect(error.message).not.toContain("secret")
})

test("a missing file is not a diagnostic", async () => {
  const url = await serve((response) => response.writeHead(404).end())
  await expect(validate(url)).rejects.toMatchObject({ _tag: "SourceError", reason: "not-found" })
})

test("a whole reply is held to the limit", async () => {
  const url = await serve((response) => response.end(file))
  await expect(readWindow(url, { limits: { maxBufferedBytes: 1e5 } })).rejects.toMatchObject({ _tag: "LimitError" })
})

test("a request that hangs can be aborted", async () => {
  const controller = new AbortController()
  const url = await serve(() => controller.abort())
  await expect(open(url, { signal: controller.signal })).rejects.toMatchObject({ _tag: "AbortError" })
})
