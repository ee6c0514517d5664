import { config, type VueTypesConfig } from '../config.js'
import { escapeControls } from '../escape.js'
import { Repeats } from './repeats.js'
import { componentOf } from './vue-warning.js'

/** A warning about a prop, of ours or of Vue's, with the trace of its components. */
export interface TracedWarning {
  message: string
  propName: string
  cause: string
  logLevel: VueTypesConfig['logLevel']
  trace: string
}

const PREFIX = /^\[\w+ warn]: /

/** Formats a trace for the end of a message. Vue 2 starts its own with line breaks. */
export const formatTrace = (trace: string): string =>
  trace.startsWith('at ') ? `\n${trace}`.replace(/\n/g, '\n  ') : trace

/**
 * Prints one app's warnings about props: the first of each cause in full, and then a count. It has no
 * reference to the app, so that its timers do not keep a server's finished requests in memory.
 */
export class Printer {
  private readonly repeats = new Repeats()
  private lastKey?: string

  print(warning: TracedWarning): void {
    const { message, propName, cause, logLevel, trace } = warning
    const key = JSON.stringify([trace, propName, cause])
    if (!this.repeats.add(key, (count) => this.printCount(count, key, warning))) return
    this.lastKey = key
    console[logLevel](message + formatTrace(trace).split('\n').map(escapeControls).join('\n'))
  }

  private printCount(count: number, key: string, warning: TracedWarning): void {
    const component = componentOf(warning.trace)
    const place = `in prop "${warning.propName}"${component ? ` of ${component}` : ''}`
    // If other messages were printed in between, the count quotes the first line of the warning that it belongs to.
    const reminder =
      key === this.lastKey ? '' : `: ${warning.message.split('\n')[0].replace(PREFIX, '')}`
    this.lastKey = key
    console[config.logLevel](
      escapeControls(`[VueTypes warn]: ${count} more like it ${place}${reminder}`),
    )
  }
}
