# Add to .gitlab-ci.yml in a project that has the fpe Maven plugin.
accuracy:
  image: maven:3.9-eclipse-temurin-17
  script:
    # The check comes last, so that all modules are tested and the reports are written even if it fails.
    - mvn -B verify fpe:report-aggregate -Dfpe.haltOnFailure=false
    - mvn -B fpe:check
  artifacts:
    when: always
    paths:
      - target/site/fpe-aggregate
    reports:
      codequality: target/site/fpe-aggregate/gl-code-quality.json
