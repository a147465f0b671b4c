mode: production
devtool: source-map
target: [web, es2020]
entry: { main: { import: ./a.js, dependOn: shared }, shared: [./b.js] }
output: { filename: "[name].js", clean: { keep: docs }, library: { name: App, type: umd }, crossOriginLoading: anonymous }
cache: { type: filesystem, compression: gzip, buildDependencies: { config: [a.js] } }
resolve: { extensions: [.ts, .js], alias: { lib: ./lib }, symlinks: false }
module:
  rules:
    - { test: /a, enforce: pre, use: [{ loader: first, options: { fast: true } }, second] }
    - { type: asset, oneOf: [{ sideEffects: false, loader: third }] }
optimization:
  moduleIds: deterministic
  runtimeChunk: single
  splitChunks: { chunks: all, minSize: 100, cacheGroups: { vendor: { priority: 1, reuseExistingChunk: true } } }
performance: { hints: warning, maxAssetSize: 1000 }
stats: { preset: minimal, colors: true, logging: verbose }
watchOptions: { poll: 100, ignored: [dist] }
