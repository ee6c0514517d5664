/** Whether this code runs under Vitest or Jest, where results must not depend on timing. */
export function isTestRun(): boolean {
  try {
    return (
      process.env.NODE_ENV === 'test' || 'VITEST' in process.env || 'JEST_WORKER_ID' in process.env
    )
  } catch {
    // A browser has no `process`.
    return false
  }
}
