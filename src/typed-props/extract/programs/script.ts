// Presents `Name.vue` to TypeScript as the virtual file `Name.vue.ts`. seen-text.ts makes its text.
import type { FunctionDeclaration, Node, SourceFile } from 'typescript'
import { ts } from '../compilers.js'
import { GENERIC_SETUP } from '../seen-text.js'
import { disk } from './disk.js'

export const toVirtual = (file: string): string => (file.endsWith('.vue') ? `${file}.ts` : file)

/** Returns the file on disk for a file name in a program. */
export const toReal = (file: string): string =>
  file.endsWith('.vue.ts') && !disk.fileExists(file) ? file.slice(0, -'.ts'.length) : file

/** Whether a node is the function that holds the second copy of a generic `<script setup>`. */
export const isGenericSetup = (node: Node): node is FunctionDeclaration =>
  ts.isFunctionDeclaration(node) && node.name?.text === GENERIC_SETUP

/** Returns the part of a virtual file in which to look for macros. */
export const setupOf = (file: SourceFile): Node =>
  file.statements.find(isGenericSetup)?.body ?? file
