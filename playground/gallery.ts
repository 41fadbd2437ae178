import { make, part } from './dom.js'
import { svgUrl } from './downloads.js'
import type { Drawer } from './drawer.js'
import { unfence } from './fence.js'

/** The documents of fixtures/gallery by name, which the build writes in. */
declare const GALLERY: Record<string, string>

export const examples = new Map(Object.entries(GALLERY).map(([name, text]) => [name, blockOf(text)]))

const titleOf = (name: string): string => name.replaceAll('-', ' ').replace(/^sql|^./, (start) => start.toUpperCase())

/** A fence stays only where it carries options. */
function blockOf(document: string): string {
  const { source, meta } = unfence(document)
  return meta ? document : source
}

/** The pictures are drawn when the gallery is first opened, by a drawer that the editor does not wait for. */
export function setUpGallery(drawer: Drawer, choose: (text: string) => void): void {
  const dialog = part<HTMLDialogElement>('gallery')
  const cards = [...examples].map(([name, text]) => {
    const picture = make('span', { className: 'picture' })
    const onclick = (): void => {
      dialog.close()
      choose(text)
    }
    return { text, picture, item: make('li', {}, make('button', { onclick }, picture, titleOf(name))) }
  })
  part('examples').append(...cards.map(({ item }) => item))

  async function drawPictures(): Promise<void> {
    for (const { text, picture } of cards) {
      const outcome = await drawer.draw({ text, tables: new Map() })
      if (outcome?.figure) picture.append(make('img', { src: svgUrl(outcome.figure.svg), alt: '' }))
    }
  }

  part('open-gallery').addEventListener('click', () => dialog.showModal())
  part('open-gallery').addEventListener('click', drawPictures, { once: true })
  part('close-gallery').addEventListener('click', () => dialog.close())
}
