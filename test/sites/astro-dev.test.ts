import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { renameSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { emptyFolder, env, installExample, write } from './workspace.js'

const page = (path: string) => `---\ntitle: Orders\n---\n\n~~~euler\ndata: ${path}\n~~~\n`
const sizes = (tea: number) => `zone,size\nTea,${tea}\nCoffee,47\n`

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

test("Astro 7's dev server follows a data file that is renamed, and one outside the project", async () => {
  const folder = await installExample('starlight')
  const outside = emptyFolder('examples/outside')
  write(outside, { 'far.csv': sizes(61) })
  write(folder, {
    'astro.config.js': `import starlight from '@astrojs/starlight'
      import euler from 'remark-euler/astro'
      export default { integrations: [starlight({ title: 'Test' }), euler({ root: '..' })] }`,
  })
  const docs = join(folder, 'src/content/docs')
  write(docs, { 'near.md': page('./old.csv'), 'old.csv': sizes(31), 'far.md': page('../../../../outside/far.csv') })

  const port = await freePort()
  const bin = join(folder, 'node_modules/.bin')
  const server = spawn(join(bin, 'node'), [join(bin, 'astro'), 'dev', '--host', '127.0.0.1', '--port', String(port)], {
    cwd: folder,
    env,
    stdio: 'ignore',
  })
  onTestFinished(() => void server.kill())
  const shows = (path: string, text: string) =>
    expect
      .poll(async () => (await fetch(`http://127.0.0.1:${port}${path}`)).text(), { timeout: 120_000, interval: 1000 })
      .toSatisfy((html: string) => html.includes(text), `${path} shows ${text}`)

  await shows('/near/', '>31<')
  await shows('/far/', '>61<')
  write(outside, { 'far.csv': sizes(62) })
  await shows('/far/', '>62<')
  renameSync(join(docs, 'old.csv'), join(docs, 'new.csv'))
  await shows('/near/', 'does not exist')
  write(docs, { 'near.md': page('./new.csv') })
  await shows('/near/', '>31<')
})
