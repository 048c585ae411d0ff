import { Converter, PageEvent } from "typedoc"

const INSPECTOR = "inspector/index.html"

export function load(app) {
  // A page of the manual is named by its first heading, not by its file.
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    page.name = /^# (.+)/.exec(page.content[0]?.text ?? "")?.[1] ?? page.name
  })
  // TypeDoc repeats a navigation link as it is given, however deep the page lies.
  app.renderer.on(PageEvent.END, (page) => {
    const up = "../".repeat(page.url.split("/").length - 1)
    page.contents = page.contents.replaceAll(`href="${INSPECTOR}"`, `href="${up}${INSPECTOR}"`)
  })
}
