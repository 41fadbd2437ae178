import { make } from './dom.js'

/** Sharp on a dense screen and on a slide. */
const PNG_SCALE = 2
/** Safari paints no canvas with more than this many px squared. */
const LONGEST_SIDE = 4096
/** A browser may read a download's URL some time after the click. */
const KEEP_URL_MS = 60_000

export const svgFile = (svg: string): Blob => new Blob([svg], { type: 'image/svg+xml' })

export const svgUrl = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`

export async function pngFile(svg: string): Promise<Blob> {
  const image = make('img', { src: svgUrl(svg) })
  await image.decode()
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(image.width, image.height))
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale))
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file)
  make('a', { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS)
}
