// Lets other code print the warnings about props. All copies of the package on a page share the hook, and
// libraries embed such copies, so the names here must never change.
import type { VueTypesConfig } from './config.js'
import { getSharedGlobal } from './shared-global.js'

/** The warning of a validator that has refused the value of a prop. */
export interface PropWarning {
  message: string
  /** It is set if the message names the prop. */
  propName?: string
  /** True if the check ran after the render, so that no line of Vue's follows. */
  isDeferred?: boolean
  /** Warnings about the same problems have an equal cause. */
  cause: string
  logLevel: VueTypesConfig['logLevel']
}

export const getPropWarningHook = (): { print?(warning: PropWarning): void } =>
  getSharedGlobal('propWarnings', {})
