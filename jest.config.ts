import { availableParallelism } from 'node:os'
import type { Config } from 'jest'

// Tests load the built package by its name, so `npm test` builds first.
const shared: Config = {
  transform: {
    // ArkType ships ES modules only, so it is compiled along with the tests.
    '\\.ts$|node_modules/(arktype|arkregex|@ark)/.*\\.js$': [
      'ts-jest',
      {
        tsconfig: {
          isolatedModules: true,
          allowJs: true,
          module: 'commonjs',
          target: 'es2022',
          rootDir: '.',
        },
      },
    ],
  },
  transformIgnorePatterns: [],
}

const globalSetup = '<rootDir>/test/support/pack.ts'

const config: Config = {
  testTimeout: 300_000,
  // By default one core stays free, and on two the suites that install and build would run in a row.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  projects: [
    {
      ...shared,
      displayName: 'library',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['/test/package/', '/test/browser/'],
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
      setupFilesAfterEnv: ['<rootDir>/test/support/console.ts'],
    },
    {
      ...shared,
      displayName: 'package',
      globalSetup,
      testMatch: ['<rootDir>/test/package/**/*.test.ts'],
    },
    {
      ...shared,
      displayName: 'browser',
      globalSetup,
      testMatch: ['<rootDir>/test/browser/*.test.ts'],
    },
  ],
}

export default config
