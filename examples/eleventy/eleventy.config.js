import euler from 'remark-euler/markdown-it'

export default function (eleventy) {
  eleventy.amendLibrary('md', (md) => md.use(euler))
  eleventy.addWatchTarget('src/**/*.csv')
  eleventy.addGlobalData('layout', 'page.njk')
  // Liquid would otherwise read `{{ }}` in a block before Markdown does.
  return { dir: { input: 'src' }, markdownTemplateEngine: false }
}
