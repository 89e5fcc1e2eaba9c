name: Release the Speckle Automate function

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci --no-audit --no-fund
      - name: Read the manifest and write the input schema
        id: manifest
        run: |
          node dist/app/cli/loadpath.cjs automate generate_schema "$RUNNER_TEMP/input-schema.json"
          jq -r '"command=\(.command)", "cpu=\(.recommendedCpuM)", "memory=\(.recommendedMemoryMi)"' manifest.json >>"$GITHUB_OUTPUT"
      - uses: specklesystems/speckle-automate-github-composite-action@2026.6.0
        with:
          speckle_automate_url: ${{ vars.SPECKLE_AUTOMATE_URL || 'https://automate.speckle.dev' }}
          speckle_token: ${{ secrets.SPECKLE_FUNCTION_TOKEN }}
          speckle_function_id: ${{ secrets.SPECKLE_FUNCTION_ID }}
          speckle_function_command: ${{ steps.manifest.outputs.command }}
          speckle_function_input_schema_file_path: ${{ runner.temp }}/input-schema.json
          speckle_function_recommended_cpu_m: ${{ steps.manifest.outputs.cpu }}
          speckle_function_recommended_memory_mi: ${{ steps.manifest.outputs.memory }}
