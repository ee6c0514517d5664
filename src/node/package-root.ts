import { fileURLToPath } from 'node:url'

/** The folder of this package. This code is built into `es/plugins` and `dist/plugins`. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url))
