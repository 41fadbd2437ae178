import { readdirSync } from 'node:fs'

export function generateStaticParams() {
  const names = readdirSync('content').flatMap((file) => /^(.*)\.mdx$/.exec(file)?.[1] ?? [])
  return names.map((name) => ({ slug: name === 'index' ? [] : [name] }))
}

export default async function Page({ params }) {
  const { slug = ['index'] } = await params
  const { default: Content } = await import(`../../content/${slug[0]}.mdx`)
  return <Content />
}
