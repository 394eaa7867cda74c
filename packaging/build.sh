#!/usr/bin/env bash
# Builds a self-contained Sidestock for this platform, in target/dist. On Windows, run it from Git Bash.
set -euo pipefail
cd "$(dirname "$0")/.."

case "$(uname -s)" in
  Linux) platform=linux icon=src/main/resources/org/sidestock/ui/icon.png ;;
  Darwin) platform=macos icon=packaging/icon.icns ;;
  *) platform=windows icon=packaging/icon.ico ;;
esac
jpackage=${JAVA_HOME:+$JAVA_HOME/bin/}jpackage
tools=("$jpackage" mvn)
[[ $platform != linux ]] || tools+=(dpkg-deb fakeroot objcopy)
for tool in "${tools[@]}"; do
  command -v "$tool" >/dev/null || { echo "$tool is missing: see docs/installing.md for what the build needs." >&2; exit 2; }
done

stage=target/app
rm -rf "$stage" target/dist
mvn --batch-mode --quiet -Pinstaller -DskipTests -Dmaven.test.skip package

# The libraries stay jars of their own, as their licences ask, and each one's notices are also laid out to be read.
cp target/original-sidestock.jar "$stage/sidestock.jar"
cp packaging/NOTICES.md "$stage/licences/"
for library in "$stage"/*.jar; do
  notices=$(jar tf "$library" | tr -d '\r' | grep -iE '(^|/)(licen[sc]e|notice|copying)[^/]*$' | grep -v '\.class$' || true)
  if [[ -n $notices ]]; then
    folder=$stage/licences/$(basename "$library" .jar)
    mkdir -p "$folder"
    # shellcheck disable=SC2086 # One argument for each notice.
    (cd "$folder" && jar xf "../../$(basename "$library")" $notices)
  fi
done
packaging/copy-licences.sh "$stage/licences"

options=(@packaging/common.args --icon "$icon" --app-version "$(cat target/classes/org/sidestock/version.txt)")
# A Windows program has a console or a window, never both, so the command line needs a launcher of its own.
[[ $platform != windows ]] || options+=(--add-launcher sidestock-cli=packaging/windows-cli.properties)
if (($("$jpackage" --version | cut -d. -f1) >= 24)); then
  # JavaFX 21 uses what newer JDKs warn of.
  options+=(--java-options --enable-native-access=ALL-UNNAMED --java-options --sun-misc-unsafe-memory-access=allow)
fi
"$jpackage" --type app-image "${options[@]}"
if [[ $platform == linux ]]; then
  # The classes that a short run loads. Installing makes a class-data archive of them, so that Sidestock starts sooner.
  JAVA_TOOL_OPTIONS="-XX:DumpLoadedClassList=$stage/classes.list -Dsidestock.home=target/home" \
    target/dist/Sidestock/bin/Sidestock optimize samples/six-stores.xlsx --json --out target/trial.xlsx &>target/trial.log
fi
"$jpackage" "${options[@]}" "@packaging/$platform.args" --file-associations packaging/project-file.properties --license-file packaging/NOTICES.md
ls -d target/dist/*
