/** Missing in a browser, unless a bundler fills in the whole expression. Read it inside `try`. */
declare const process: { env: { NODE_ENV?: string } }
