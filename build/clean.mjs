// Deletes the output of the last build, so that a file that is no longer built is not published.
import { rmSync } from 'node:fs'

for (const folder of ['compiled', 'dist', 'es']) rmSync(folder, { recursive: true, force: true })
