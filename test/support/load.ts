import { transpileModule } from 'typescript'

/** Runs the source of an ES module with the given imports, and gives its exports. */
export function loadModule(source, imports = {}) {
  const exports = {}
  const compilerOptions = { module: 'commonjs', target: 'es2022' }
  const { outputText } = transpileModule(String(source), { compilerOptions })
  new Function('exports', 'require', outputText)(exports, (name) => imports[name] ?? require(name))
  return exports
}
