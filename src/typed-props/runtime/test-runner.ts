import { getGlobalObject } from '../../global-object.js'

/** The variables that Vitest, Jest and `node --test` set. */
const RUNNER_VARIABLES = ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT']

/** Whether this code runs in a test, where results must not depend on timing. */
export function isTestRun(): boolean {
  try {
    if (process.env.NODE_ENV === 'test') return true
    // A plain `process.env` would make webpack 4 add its polyfill to the app.
    const { env } = Reflect.get(getGlobalObject(), 'process')
    return RUNNER_VARIABLES.some((name) => name in env)
  } catch {
    // A browser has no `process`.
    return false
  }
}
