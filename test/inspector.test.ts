import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join as joinPath } from "node:path"
import { pathToFileURL } from "node:url"
import {
  createRecording,
  diff,
  editHeader,
  formats,
  join,
  memoryTarget,
  open,
  sampleRecording,
  validate,
  write,
} from "@biowave/toolkit"
import { chromium } from "playwright-core"
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest"
import { hasProgram, root, run, scratchFolder } from "./support/needs.js"

const TYPES = { "/index.html": "text/html", "/main.js": "text/javascript", "/style.css": "text/css" }

describe.skipIf(!hasProgram("chromium"))("the inspector in Chromium", () => {
  let [folder, server, browser, page, requests, complaints] = []

  beforeAll(async () => {
    folder = mkdtempSync(joinPath(tmpdir(), "biowave-inspector-"))
    run(process.execPath, [joinPath(root, "scripts/build-inspector.mjs"), folder])
    server = createServer(({ url }, response) => {
      response.writeHead(TYPES[url] ? 200 : 404, { "content-type": TYPES[url] ?? "text/plain" })
      response.end(TYPES[url] && readFileSync(joinPath(folder, url)))
    })
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening))
    browser = await chromium.launch({ executablePath: run("sh", ["-c", "command -v chromium"]).trim() })
  })

  afterAll(async () => {
    await browser?.close()
    server?.close()
    rmSync(folder, { recursive: true, force: true })
  })

  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1400, height: 860 } })
    page.setDefaultTimeout(120_000)
    complaints = []
    page.on("pageerror", (error) => complaints.push(error.message))
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()))
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`)
    requests = []
    page.on("request", (request) => /^(blob|data|file):/.test(request.url()) || requests.push(request.url()))
  })

  afterEach(async () => {
    await page.close()
    expect({ requests, complaints }).toEqual({ requests: [], complaints: [] })
  })

  const tab = (name) => page.getByRole("tab", { name }).click()
  const panel = () => page.getByRole("tabpanel")
  const drawn = (tick) => page.locator(".plot[aria-busy=false] .time-axis").getByText(tick, { exact: true }).waitFor()
  const place = (text) => page.locator("output").getByText(text, { exact: true }).waitFor()
  const trySample = () => page.getByRole("button", { name: "Try the sample" }).click()

  async function drop(files) {
    const given = files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString("base64")])
    await page.evaluate((files) => {
      const dataTransfer = new DataTransfer()
      for (const [name, text] of files)
        dataTransfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name))
      document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }))
    }, given)
  }

  async function filesOf(recording, name, options = {}) {
    const target = memoryTarget(name)
    await write(recording, target, options)
    return target.files
  }

  async function download(count = 1) {
    const started = []
    const collect = (one) => started.push(one)
    page.on("download", collect)
    await page.getByRole("button", { name: /^Download/ }).click()
    await expect.poll(() => started.length, { timeout: 120_000 }).toBe(count)
    page.off("download", collect)
    return Promise.all(
      started.map(async (one) => ({ name: one.suggestedFilename(), bytes: readFileSync(await one.path()) })),
    )
  }

  test("shows the sample's traces, faults, header and structure", async () => {
    await trySample()
    await page.getByText("invalid", { exact: true }).waitFor()
    await drawn("10")
    expect(await page.locator(".plot .trace").count()).toBe(12)
    expect(await page.locator(".plot .annotations").textContent()).toContain("Deep breath")
    expect(await panel().locator("code").allTextContents()).toContain("edf/record-count")
    await page.getByLabel("Layout").selectOption("ecg")
    await page.getByText("25 mm/s, 10 mm/mV").waitFor()
    await page.getByLabel("Layout").selectOption("stacked")
    await tab("Header")
    expect(await panel().textContent()).toContain("SYNTHETIC-1")
    await page.getByRole("checkbox", { name: "aVR" }).uncheck()
    await page.waitForFunction(() => document.querySelectorAll(".plot .trace").length === 11)
    await tab("Structure")
    await panel().locator("summary").first().click()
    expect(await panel().locator(".leaf", { hasText: "recordCount" }).textContent()).toMatch(/236 \+8.*-1/)
  })

  test("works by keyboard alone, and straight from a disk", async () => {
    await page.goto(pathToFileURL(joinPath(folder, "index.html")).href)
    const tabTo = async (selector) => {
      await page.locator(selector).waitFor()
      for (
        let presses = 0;
        !(await page.locator(selector).evaluate((found) => found === document.activeElement));
        presses++
      ) {
        expect(presses).toBeLessThan(15)
        await page.keyboard.press("Tab")
      }
    }
    await tabTo("text=Try the sample")
    await page.keyboard.press("Enter")
    await tabTo(".plot")
    for (const [key, text] of [
      ["+", "2.5 s to 7.5 s"],
      ["ArrowRight", "3 s to 8 s"],
      ["Home", "0 s to 5 s"],
      ["0", "0 s to 10 s"],
    ]) {
      await page.keyboard.press(key)
      await place(text)
    }
    await tabTo("#tab-0")
    await page.keyboard.press("ArrowLeft")
    await tabTo("button:text-is('Download')")
    const started = page.waitForEvent("download")
    await page.keyboard.press("Enter")
    expect((await validate(readFileSync(await (await started).path()))).valid).toBe(true)
  })

  test("keeps HTML in a file as text", async () => {
    const [label, html] = ["<i>x</i><img>", "</text></svg><img src=x onerror=alert(1)>"]
    const signals = [{ label, unit: "<b>", sampleRate: 1, values: [1, 2] }]
    const recording = createRecording({ signals, patient: { comment: html }, annotations: [{ onset: 0, text: html }] })
    await drop((await filesOf(recording, "a.edf")).map(({ bytes }) => ({ name: "<img>.edf", bytes })))
    await drawn("1.0")
    expect(await page.locator(".plot .signal").textContent()).toContain(label)
    for (const name of ["Header", "Events"]) {
      await tab(name)
      await panel().getByText(html).waitFor()
    }
    await tab("Structure")
    await panel().locator("summary").first().click()
    await panel().getByText(html).waitFor()
    expect(await page.locator("img, i, b").count()).toBe(0)
  })

  test("moves through a night by reading only what it shows", async () => {
    const values = Int16Array.from({ length: 3600 * 256 }, (_, at) => at % 100)
    const signals = ["C3", "C4", "O1"].map((label) => ({ label, unit: "uV", sampleRate: 256, values }))
    const hour = createRecording({ signals })
    const hours = [0, 1, 2, 3, 5, 6, 7].map((at) => editHeader(hour, { start: `2026-01-01T0${at}:00:00` }))
    const path = joinPath(scratchFolder(), "night.edf")
    await write(join(hours), path)
    await page.evaluate(() => {
      const { arrayBuffer } = Blob.prototype
      window.reads = []
      Blob.prototype.arrayBuffer = function () {
        window.reads.push(this.size)
        return arrayBuffer.call(this)
      }
    })
    const takeReads = () => page.evaluate(() => window.reads.splice(0))
    await page.locator("input[type=file]").setInputFiles(path)
    await drawn("10")
    expect(Math.max(...(await takeReads()))).toBeLessThan(statSync(path).size / 8)
    await page.locator(".plot").press("End")
    await drawn("8:00:00")
    const bytes = (await takeReads()).reduce((sum, size) => sum + size, 0)
    expect(bytes).toBeGreaterThanOrEqual(10 * 3 * 256 * 2)
    expect(bytes).toBeLessThan(100_000)
    await page.getByRole("button", { name: "Show all of the time" }).click()
    await drawn("4:00:00")
    expect(await page.locator(".plot .gap").count()).toBe(3)
    const { x, y, width } = await page.locator(".plot-area").boundingBox()
    await page.mouse.move(Math.floor(x), y + 20)
    await page.keyboard.down("Control")
    await page.mouse.wheel(0, -200)
    await page.keyboard.up("Control")
    await place("0 s to 4:00:00")
    await page.mouse.move(x + width - 1, y + 20)
    await page.mouse.down()
    await page.mouse.move(x - 20, y + 20)
    await page.mouse.up()
    await place("4:00:00 to 8:00:00")
    await page.getByRole("button", { name: "Check the whole file" }).click()
    await page.getByText("valid", { exact: true }).waitFor()
  })

  test.each(formats.filter(({ writes }) => writes))(
    "opens $title, and writes it anonymised",
    async ({ name, extensions }) => {
      const files = await filesOf(sampleRecording(), `ecg${extensions[0]}`, { format: name, allowLoss: true })
      await drop([...files].reverse())
      await drawn("10")
      await tab("Convert")
      await panel().getByLabel("Format").selectOption(name)
      await page.getByLabel("Anonymise").check()
      await panel().getByText("The texts of any annotations were kept").waitFor()
      const saved = await download(files.length)
      expect(saved.filter((file) => !file.name.includes("anonymous") || file.bytes.includes("SYNTHETIC"))).toEqual([])
      const { differences } = await diff(await open(files), await open(saved))
      expect(differences.filter(({ kind }) => kind === "samples")).toEqual([])
    },
  )

  test("names a loss of data before it is downloaded", async () => {
    const signals = [{ label: "A", sampleRate: 1, values: [0, 1, 2, 5e6], sampleType: "int24" }]
    await drop(await filesOf(createRecording({ signals }), "wide.bdf"))
    await tab("Convert")
    await panel().getByLabel("Format").selectOption("edf")
    await page.getByRole("button", { name: "Download, and lose data" }).waitFor()
    expect(await panel().locator(".finding").first().textContent()).toMatch(/^data signals\[0\]\.samples/)
    expect((await download()).map(({ name }) => name)).toEqual(["wide.edf"])
  })

  test("says why a file cannot be opened, and takes the next", async () => {
    const path = joinPath(scratchFolder(), "photo.edf")
    writeFileSync(path, new Uint8Array(100).fill(0x89))
    await page.locator("input[type=file]").setInputFiles(path)
    await page.getByText("This cannot be opened").waitFor()
    await page.getByText("invalid", { exact: true }).waitFor()
    await trySample()
    await drawn("10")
    expect(await page.getByRole("alert").count()).toBe(0)
  })
})
