#!/bin/sh
# embed.sh FILE...: prints a C++ source that defines the bytes of each NAME.EXTENSION as file_NAME.
set -eu
echo '#include <string_view>'
echo 'namespace monopage::convert {'
for file in "$@"; do
  name=$(basename "$file" | sed -e 's/\..*//' -e 's/-/_/g' | tr '[:upper:]' '[:lower:]')
  echo "extern const std::string_view file_$name{"
  od -An -v -to1 "$file" | sed -e 's/ *$//' -e '/^$/d' -e 's/  */\\/g' -e 's/.*/"&"/'
  echo ", $(wc -c <"$file")};"
done
echo '}'
