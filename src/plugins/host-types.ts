// Compile-time checks that our copies of the bundlers' types match the real ones. No entry imports this
// file, so the package's declarations do not depend on any bundler. `npm run typecheck` compiles it.
import type * as Rollup from 'rollup'
import type * as Vite from 'vite'
import type { Compiler } from 'webpack'
import type { DevServer, HookContext, Middleware } from '../typed-props/dev-server/vite.js'
import type * as Ours from '../typed-props/library/rollup.js'
import type { RollupPlugin } from './rollup.js'
import type { VitePlugin } from './vite-shim.js'
import type { TypedPropsConfig } from './vite-typed.js'
import type { WebpackPlugin } from './webpack.js'

/** Fails to compile unless a value of the type `Given` can be used where `Expected` is declared. */
type Accepts<Expected, Given extends Expected> = Given

/** What a bundler passes to our hooks has everything that we read. */
export type Arguments = [
  Accepts<DevServer, Vite.ViteDevServer>,
  Accepts<HookContext, Vite.Rolldown.PluginContext>,
  Accepts<TypedPropsConfig, Vite.ResolvedConfig>,
  Accepts<Ours.PluginContext, Rollup.PluginContext>,
  Accepts<Ours.PluginContext, Vite.Rolldown.PluginContext>,
  Accepts<Ours.RawInputOptions, Rollup.InputOptions>,
  Accepts<Ours.RawInputOptions, Vite.Rolldown.InputOptions>,
  Accepts<Ours.InputOptions, Rollup.NormalizedInputOptions>,
  Accepts<Ours.InputOptions, Vite.Rolldown.NormalizedInputOptions>,
  Accepts<Ours.OutputOptions, Rollup.NormalizedOutputOptions>,
  Accepts<Ours.OutputOptions, Vite.Rolldown.NormalizedOutputOptions>,
  Accepts<Ours.OutputBundle, Rollup.OutputBundle>,
  Accepts<Ours.OutputBundle, Vite.Rolldown.OutputBundle>,
  Accepts<Ours.RenderedChunk, Rollup.RenderedChunk>,
  Accepts<Ours.RenderedChunk, Vite.Rolldown.RenderedChunk>,
  Accepts<Parameters<WebpackPlugin['apply']>[0], Compiler>,
]

/** What we pass to a bundler is what it expects. */
export type Results = [
  Accepts<Vite.Plugin, VitePlugin>,
  Accepts<Rollup.Plugin, RollupPlugin>,
  Accepts<Vite.Connect.NextHandleFunction, Middleware>,
]
