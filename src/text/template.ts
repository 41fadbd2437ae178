/** A site has a few dozen phrases for each of its languages. */
const MOST_TEMPLATES = 1000
/** Each template as its text and the names of its places, by turns. */
const templates = new Map<string, readonly string[]>()

/** Fills the `{name}` places of a template. A place with no value stays as it is. */
export function fillIn(template: string, values: Readonly<Record<string, string | number>>): string {
  let parts = templates.get(template)
  if (!parts) {
    if (templates.size >= MOST_TEMPLATES) templates.clear()
    parts = template.split(/\{(\w+)\}/)
    templates.set(template, parts)
  }
  let text = parts[0]
  for (let i = 1; i < parts.length; i += 2)
    text += (Object.hasOwn(values, parts[i]) ? values[parts[i]] : `{${parts[i]}}`) + parts[i + 1]
  return text
}
