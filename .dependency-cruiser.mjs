// Imports point one way, types included. A layer may import only those that come after it.
const layers = [
  '^src/plugins/',
  '^src/typed-props/(serve|ship)/',
  '^src/typed-props/(readings|mark)/',
  '^src/typed-props/read/',
  '^src/(describe/|typed-props/index)',
  '^src/typed-props/page/',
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
      from: { path: '^src/checks/[^/]+$', pathNot: '/(index|attach|verdict|tools)\\.ts$' },
      to: {},
    },
    {
      name: 'only-the-tools-of-checks',
      severity: 'error',
      from: { path: '^src/(describe|typed-props)/' },
      to: { path: '^src/checks/', pathNot: '^src/checks/tools\\.ts$' },
    },
    {
      name: 'rooms-apart',
      severity: 'error',
      from: { path: '^src/typed-props/(serve|ship|readings|mark)/' },
      to: {
        path: '^src/typed-props/(serve|ship)/',
        pathNot: '^src/typed-props/$1/',
      },
    },
    {
      name: 'only-the-protocol-of-the-thread',
      severity: 'error',
      from: { path: '^src/typed-props/(serve|ship|readings|mark)/' },
      to: { path: '^src/typed-props/(read|page)/', pathNot: '/read/(protocol|facts)\\.ts$' },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
}
