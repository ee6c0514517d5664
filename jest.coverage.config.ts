import type { Config } from 'jest'
import { library } from './jest.config'

// Runs the library's tests on the source in place of the build, to report coverage by source file.
const config: Config = {
  ...library,
  testTimeout: 300_000,
  testPathIgnorePatterns: [
    ...(library.testPathIgnorePatterns ?? []),
    '/test/(types|node)/',
    'docs.test',
  ],
  moduleNameMapper: {
    ...library.moduleNameMapper,
    '^vue-types$': '<rootDir>/src/index.ts',
    '^vue-types/describe$': '<rootDir>/src/describe/index.ts',
  },
  collectCoverage: true,
  collectCoverageFrom: ['src/**/*.ts', '!src/{node,plugins,typed-props}/**', '!src/{umd,env.d}.ts'],
  coverageReporters: [['text', { skipFull: true }], 'html'],
}

export default config
