/**
 * A browser has no `process` unless a bundler replaces the whole expression. Read it inside `try`.
 */
declare const process: { env: { NODE_ENV?: string } }
