# Save as .github/workflows/accuracy.yml in a project that has the fpe Maven plugin.
# Set the repository variable FPE_GIT_URL to the address of fpe's Git repository.
name: Accuracy

on: [push, pull_request]

permissions:
  contents: read
  security-events: write
  actions: read # The upload needs it in a private repository.

jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install fpe
        env:
          FPE_GIT_URL: ${{ vars.FPE_GIT_URL }}
        run: |
          git clone --depth 1 "${FPE_GIT_URL:?set this repository variable}" "$RUNNER_TEMP/fpe"
          mvn -B -q -f "$RUNNER_TEMP/fpe" -Dfpe.quick install
      # The check comes last, so that all modules are tested and the reports are published even if it fails.
      - id: audit
        run: mvn -B verify fpe:report-aggregate -Dfpe.haltOnFailure=false
      - run: cat target/site/fpe-aggregate/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: fpe-report
          path: target/site/fpe-aggregate
      # Remove this step where code scanning is not enabled.
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: target/site/fpe-aggregate/fpe.sarif
          category: fpe
      - if: ${{ !cancelled() && steps.audit.outcome == 'success' }}
        run: mvn -B fpe:check
