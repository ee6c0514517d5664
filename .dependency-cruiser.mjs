// Imports point one way, types included. A layer may import only those that come after it.
const layers = [
  '^src/(describe|typed-props)/',
  '^src/(vue-types|extend)',
  '^src/validators/',
  '^src/prop/',
  '^src/checks/[^/]+$',
  '^src/checks/kinds/',
  '^src/checks/rules/',
  '^src/checks/walk/',
  '^src/checks/report/',
]

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...layers.slice(1).map((path, index) => ({
      name: 'one-way',
      severity: 'error',
      from: { path },
      to: { path: layers.slice(0, index + 1) },
    })),
    {
      name: 'only-ways-in',
      severity: 'error',
      from: { path: '^src/checks/[^/]+$', pathNot: '/(index|attach|verdict)\\.ts$' },
      to: {},
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
}
