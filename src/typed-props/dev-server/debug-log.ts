// Prints what the `debug` option says about each component that is served.
import { relativePath } from '../../node/paths.js'
import { SETUP_KEY, type FileTables } from '../extract/protocol.js'
import { readCompiledProps } from '../transform/compiled-props.js'
import { describeComponent, describeSkippedFile } from '../transform/debug.js'
import { locateSetup, type ComponentRange } from '../transform/locate.js'
import { looksLikeComponent, mentionsMacro, readSource } from '../transform/prefilter.js'
import type { Parser } from '../transform/syntax.js'

/** Whether a module only re-exports the script of its `.vue` file, which is a module of its own. */
const delegatesScript = (code: string): boolean => code.includes('?vue&type=script')

export class DebugLog {
  /** The last text for each component. The client and the server both request a module. */
  private readonly printed = new Map<string, string>()

  constructor(
    private readonly root: string,
    private readonly print: (message: string) => void,
  ) {}

  skippedFile(file: string, code: string, reason: 'excluded' | 'notFound'): void {
    const source = readSource(file)
    // A `.vue` file may be split into two modules, of which only one holds the component.
    const isInOtherModule = mentionsMacro(source) ? !locateSetup(code) : delegatesScript(code)
    if (!looksLikeComponent(source) || (reason === 'notFound' && isInOtherModule)) return
    this.printOnce(file, describeSkippedFile(relativePath(this.root, file), reason))
  }

  components(
    file: string,
    code: string,
    fileTables: FileTables,
    wrapped: ComponentRange[],
    parser: Parser,
  ): void {
    const compiledProps = readCompiledProps(code, parser)
    for (const key of Object.keys(fileTables.tables)) {
      const isWrapped = wrapped.some((range) => range.key === key)
      const isInOtherModule = !isWrapped && (key === SETUP_KEY || delegatesScript(code))
      if (isInOtherModule) continue
      this.printOnce(
        `${file} ${key}`,
        describeComponent({ fileTables, key, isWrapped, compiledProps }),
      )
    }
  }

  private printOnce(subject: string, text: string): void {
    if (this.printed.get(subject) !== text) this.print(text)
    this.printed.set(subject, text)
  }
}
