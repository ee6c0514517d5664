// Imports point one way, types included. A layer may import only those that come after it.
const layers = [
  '^src/plugins/',
  '^src/typed-props/(dev-server|library)/',
  '^src/typed-props/(store|transform)/',
  '^src/typed-props/extract/',
  '^src/(describe/|typed-props/index)',
  '^src/typed-props/runtime/',
  '^src/(vue-types|extend)',
  '^src/validators/',
  '^src/prop/',
  '^src/checks/[^/]+$',
  '^src/checks/kinds/',
  '^src/checks/rules/',
  '^src/checks/copies/',
  '^src/checks/report/',
  '^src/checks/walk/',
  '^src/checks/result/',
]

export default {
  forbidden: [
    // The runtime's config.ts imports its own type, to compare it with the core's.
    {
      name: 'no-cycle',
      severity: 'error',
      from: { pathNot: '/runtime/config\\.ts$' },
      to: { circular: true },
    },
    ...layers.slice(1).map((path, index) => ({
      name: 'one-way',
      severity: 'error',
      from: { path },
      to: { path: layers.slice(0, index + 1) },
    })),
    {
      name: 'few-files-at-top-of-checks',
      severity: 'error',
      from: { path: '^src/checks/[^/]+$', pathNot: '/(index|attach|validate|tools)\\.ts$' },
      to: {},
    },
    {
      name: 'checks-do-not-know-group-warnings',
      severity: 'error',
      from: { path: '^src/checks/' },
      to: { path: '^src/group-warnings/' },
    },
    {
      name: 'tools-use-only-checks-tools',
      severity: 'error',
      from: { path: '^src/(describe|typed-props)/' },
      to: { path: '^src/checks/', pathNot: '^src/checks/tools\\.ts$' },
    },
    {
      name: 'dev-server-and-library-are-independent',
      severity: 'error',
      from: { path: '^src/typed-props/(dev-server|library|store|transform)/' },
      to: {
        path: '^src/typed-props/(dev-server|library)/',
        pathNot: '^src/typed-props/$1/',
      },
    },
    {
      name: 'main-thread-uses-only-the-worker-protocol',
      severity: 'error',
      from: { path: '^src/typed-props/(dev-server|library|store|transform)/' },
      to: {
        path: '^src/typed-props/(extract|runtime)/',
        pathNot: '/extract/(protocol|fingerprint|seen-text)\\.ts$',
      },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
}
