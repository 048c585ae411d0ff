// A TypeDoc plugin that names each page of the manual by its first heading, not by its file.
import { Converter } from "typedoc"

export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    page.name = /^# (.+)/.exec(page.content[0]?.text ?? "")?.[1] ?? page.name
  })
}
