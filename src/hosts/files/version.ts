import { createRequire } from 'node:module'

export const packageVersion = (): string => createRequire(import.meta.url)('remark-euler/package.json').version
