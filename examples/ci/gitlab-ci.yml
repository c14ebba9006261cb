# Add to .gitlab-ci.yml in a project that has the fpe Maven plugin.
# Set the CI/CD variable FPE_GIT_URL to the address of fpe's Git repository.
accuracy:
  image: maven:3.9-eclipse-temurin-17
  before_script:
    - git clone --depth 1 "${FPE_GIT_URL:?set this variable}" /tmp/fpe
    - mvn -B -q -f /tmp/fpe -Dfpe.quick install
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
