name: Release

# Started by hand, since there is no default registry to publish to.
on:
  workflow_dispatch:
    inputs:
      registry:
        description: The URL of the registry to publish to
        required: true

permissions:
  contents: write

concurrency: release

jobs:
  outside:
    uses: ./.github/workflows/outside.yml

  release:
    needs: outside
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
      - run: .ci/run
      - name: Version, push, publish and tag
        env:
          REGISTRY: ${{ inputs.registry }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          address="${REGISTRY#*:}"
          npm config set "${address%/}/:_authToken" "$NPM_TOKEN"
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          npm run release -- --registry "$REGISTRY" --push
