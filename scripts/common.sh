# Sourced by the other scripts. All talk goes to stderr, so that stdout is the command's own.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
reference=${DENBUN_REFERENCE_DIR:-$root/../shared}
export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# What `cmake -B build && cmake --build build` needs.
build_packages=(
  g++ cmake make ninja-build python3 xsdcxx libxerces-c-dev zlib1g-dev rapidjson-dev
  libcli11-dev libarchive-dev libutf8proc-dev libboost-test-dev nlohmann-json3-dev libxml2-dev
  libcurl4-openssl-dev libsqlite3-dev libboost-dev)

say() { echo "denbun: $*" >&2; }

# Names the Debian packages that are missing, and installs them.
need() {
  if ! command -v dpkg-query > /dev/null; then
    say "this is not Debian; make sure that you have the equivalents of: $*"
    return
  fi
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2> /dev/null) =~ ^installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing missing Debian packages: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2 < /dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 < /dev/null
}

# Runs a command, and shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 < /dev/null) || { echo "$output" >&2; return 1; }
}

# configure FOLDER [cmake options]
configure() { quietly cmake -S "$root" -B "$@" -DDENBUN_REFERENCE_DIR="$reference"; }

# dmdata.jp's JSON Schemas, for the test reference.json_schema: fetch_json_schemas BUILD_FOLDER
fetch_json_schemas() {
  [[ -d $reference/jma && ! -d $1/dmdata/package ]] || return 0
  command -v npm > /dev/null || need npm
  mkdir -p "$1/dmdata"
  (cd "$1/dmdata" && quietly npm pack @dmdata/telegram-json-types@1.2.3 && tar -xzf ./*.tgz)
}

install_test_tools() {
  need bsdutils gzip tar zip xz-utils zstd libxml2-utils openssl python3-wsproto python3-jsonschema libfaketime \
    python3-xlrd python3-xlwt python3-openpyxl
}

# build_and_test FOLDER [ctest options]
build_and_test() {
  install_test_tools
  fetch_json_schemas "$1"
  cmake --build "$1" >&2
  ctest --test-dir "$1" --output-on-failure --no-tests=error --parallel "$(nproc)" "${@:2}"
}
