# shellcheck shell=bash
# Checks on the artifacts, as those who depend on them get them.

LIBRARIES=assertions-core,selenium-adapter,playwright-adapter
OLDEST='-Dselenium.version=4.25.0 -Dplaywright.version=1.56.0'

new_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# Artifacts are installed into the scratch folder. The user's own repository is only read, to save downloads.
outside() {
  "$scratch/clone/mvnw" -B --no-transfer-progress "-Dmaven.repo.local=$scratch/repository" \
    "-Dmaven.repo.local.tail=$HOME/.m2/repository" "$@"
}

jdk25() {
  local home
  for home in "${JAVA25_HOME:-}" /usr/lib/jvm/*25* /Library/Java/JavaVirtualMachines/*25*/Contents/Home; do
    if [ -x "$home/bin/javac" ]; then echo "$home" && return; fi
  done
  return 1
}

# consume VARIANT... installs the libraries from a clone, and runs the project in scripts/consumer away from here.
consume() {
  local variant home
  new_scratch
  # The origin is the working tree as it stands, so that uncommitted work is tested too.
  git init -q --bare "$scratch/origin"
  git "--git-dir=$scratch/origin" --work-tree=. add -A
  git "--git-dir=$scratch/origin" --work-tree=. -c user.name=run -c user.email=run@localhost -c commit.gpgsign=false \
    commit -q --no-verify -m "Working tree"
  git clone -q "file://$scratch/origin" "$scratch/clone"
  (cd "$scratch/clone" && outside -q -Dquick -DskipTests -pl $LIBRARIES -am install)
  cp -R scripts/consumer "$scratch/consumer"
  for variant in "$@"; do
    say "Outside consumer: $variant"
    (
      cd "$scratch/consumer" && rm -rf target
      # shellcheck disable=SC2086 # OLDEST is two arguments
      case $variant in
        junit5) outside test ;;
        junit6) outside test -Djunit.version=6.1.3 ;;
        testng) outside test -Ptestng ;;
        oldest) outside test $OLDEST ;;
        jdk25)
          home=$(jdk25) || { apt_update && apt_install openjdk-25-jdk-headless && home=$(jdk25); } ||
            die "Found no JDK 25. Install one, and name its folder in JAVA25_HOME."
          JAVA_HOME=$home outside test
          ;;
      esac
    )
  done
}

command_compat() {
  local module
  [ $# = 1 ] || die "Name one git revision: ./run compat REF"
  git rev-parse -q --verify "$1^{commit}" >/dev/null || die "There is no git revision '$1'."
  need_java
  new_scratch
  git archive "$1" | tar -x -C "$scratch"
  (cd "$scratch" && ./mvnw -B -q -Dquick -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip -pl $LIBRARIES -am package)
  for module in ${LIBRARIES//,/ }; do
    find "$scratch/$module/target" -maxdepth 1 -name "$module-*.jar" ! -name '*-tests.jar' -exec cp {} "$scratch/$module.jar" \;
  done
  ./mvnw -B -q -Dquick -Dmaven.javadoc.skip "-Dbaseline=$scratch" -pl $LIBRARIES \
    -Dmaven.test.skip package com.github.siom79.japicmp:japicmp-maven-plugin:cmp -am
  say "The public API is compatible with $1. Each module's target/japicmp folder lists what was added."
}
