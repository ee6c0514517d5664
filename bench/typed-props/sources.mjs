// The sources that a real package ships, as a project of their own. None ships a `tsconfig`.
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installBuild } from './generate.mjs'

const VERSIONS = { 'reka-ui': '2.12.0', '@slidev/client': '52.20.1', 'vxe-table': '4.6.25' }

export const percent = (part, all) => `${Math.round((100 * part) / all)}%`

/** Gives `work` a folder with these parts of the package, where it finds the built `vue-types` too. */
export async function withSources(name, parts, work) {
  const folder = mkdtempSync(join(tmpdir(), 'vue-types-sources-'))
  try {
    const install = `npm install --silent --ignore-scripts --prefix . ${name}@${VERSIONS[name]} vue@3.5 typescript@6.0`
    execSync(install, { cwd: folder })
    installBuild(folder)
    const root = join(folder, 'project')
    for (const part of parts) {
      cpSync(join(folder, 'node_modules', name, part), join(root, part), { recursive: true })
    }
    const compilerOptions = {
      strict: true,
      target: 'esnext',
      module: 'esnext',
      moduleResolution: 'bundler',
      paths: { '@/*': [`./${parts[0]}/*`] },
    }
    writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: parts }))
    return await work(root)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
