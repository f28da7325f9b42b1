# Sourced by the tests that build the examples outside the checkout, and have them read a telegram.

need pkg-config binutils
cp -R "$root/tests/slow/consumer" "$work"
cp "$root/examples/read/read.cpp" "$root/examples/bindings/bindings.cpp" "$root/examples/c/situation.c" "$work/consumer"

# expect_programs_read FOLDER
expect_programs_read() {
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

# through_pkg_config NAME PREFIX
through_pkg_config() {
  local folder flags
  folder=$(dirname "$(find "$2" -name denbun.pc)")
  mkdir "$work/$1"
  for pair in read:denbun bindings:denbun-bindings; do
    read -ra flags <<< "$(PKG_CONFIG_PATH=$folder pkg-config --cflags --libs "${pair#*:}")"
    g++ "$work/consumer/${pair%:*}.cpp" "${flags[@]}" -o "$work/$1/${pair%:*}"
  done
  read -ra flags <<< "$(PKG_CONFIG_PATH=$folder pkg-config --cflags --libs denbun-c)"
  gcc -std=c99 "$work/consumer/situation.c" "${flags[@]}" -o "$work/$1/situation"
  LD_LIBRARY_PATH=$folder/.. expect_programs_read "$work/$1"
}
