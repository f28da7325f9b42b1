# Sourced by the tests that build the examples outside the checkout, and have them read a telegram.

need pkg-config binutils
cp -R "$root/tests/slow/consumer" "$work"
cp "$root"/examples/{validate/validate.cpp,read/read.cpp,bindings/bindings.cpp,c/situation.c} "$work/consumer"

# expect_no_symbols PROGRAM PATTERN
expect_no_symbols() {
  nm --demangle "$1" > "$work/symbols"
  expect_in "$work/symbols" 'denbun::'
  expect_equal "$(grep -m 3 -E "$2" "$work/symbols")" ""
}

# expect_small_validator FOLDER
expect_small_validator() {
  "$1/validate" < "$root/examples/eew.xml"
  expect_failure "$1/validate"
  expect_no_symbols "$1/validate" 'xsd::cxx|jmx::'
  strip -o "$work/stripped" "$1/validate"
  local bytes
  bytes=$(stat -c %s "$work/stripped")
  say "through ${1##*/}, a program that validates has $bytes bytes"
  ((bytes <= 1000000)) || fail "that is over 1 MB"
}

# expect_programs_read FOLDER
expect_programs_read() {
  expect_small_validator "$1"
  expect_no_symbols "$1/read" 'denbun::(Tracker|tracker::|places::|geography::|embedded::geography)'
  expect_equal "$("$1/read" < "$root/examples/eew.xml" | tail -n 1)" "静岡県伊豆 (PLUM)"
  expect_equal "$("$1/bindings" < "$root/examples/eew.xml")" "駿河湾"
  "$1/situation" < "$root/tests/fixtures/vtse41.xml" > "$work/log"
  expect_in "$work/log" major_warning
  say "read through ${1##*/}"
}

# through_cmake NAME [cmake options]
through_cmake() {
  quietly cmake -S "$work/consumer" -B "$work/$1" "${@:2}"
  quietly cmake --build "$work/$1"
  expect_programs_read "$work/$1"
}

pkg_config_folder() { dirname "$(find "$1" -name denbun-validation.pc)"; }

# compile_with_pkg_config PREFIX PACKAGE SOURCE FOLDER
compile_with_pkg_config() {
  local flags compiler=(g++)
  [[ $3 == *.cpp ]] || compiler=(gcc -std=c99)
  read -ra flags <<< "$(PKG_CONFIG_PATH=$(pkg_config_folder "$1") pkg-config --cflags --libs "$2")"
  mkdir -p "$4"
  "${compiler[@]}" "$work/consumer/$3" "${flags[@]}" -o "$4/${3%.*}"
}

# through_pkg_config NAME PREFIX
through_pkg_config() {
  for pair in denbun-validation:validate.cpp denbun:read.cpp denbun-bindings:bindings.cpp denbun-c:situation.c; do
    compile_with_pkg_config "$2" "${pair%:*}" "${pair#*:}" "$work/$1"
  done
  LD_LIBRARY_PATH=$(pkg_config_folder "$2")/.. expect_programs_read "$work/$1"
  # A standard that the user names before the flags still holds.
  local flags
  read -ra flags <<< "$(PKG_CONFIG_PATH=$(pkg_config_folder "$2") pkg-config --cflags denbun)"
  g++ -std=c++23 -fsyntax-only -x c++ - "${flags[@]}" <<< 'static_assert(__cplusplus > 202002L);'
}
