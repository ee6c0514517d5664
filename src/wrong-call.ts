/** Both builds refuse a wrong call, so that it cannot define different props in production. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new TypeError('[VueTypes error]: ' + message)
}
