# Save as .github/workflows/accuracy.yml in a project that has the fpe Maven plugin.
name: Accuracy

on: [push, pull_request]

permissions:
  contents: read
  security-events: write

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
      # The check comes last, so that all modules are tested and the reports are published even if it fails.
      - run: mvn -B verify fpe:report-aggregate -Dfpe.haltOnFailure=false
      - run: cat target/site/fpe-aggregate/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: fpe-report
          path: target/site/fpe-aggregate
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: target/site/fpe-aggregate/fpe.sarif
          category: fpe
      - run: mvn -B fpe:check
