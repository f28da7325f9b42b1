# Sourced by the tests of this folder, each of which builds the project anew.
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

need "${build_packages[@]}" git
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

quick_build=(-DCMAKE_BUILD_TYPE=None)

fail() { say "FAILED: $*"; exit 1; }
expect_equal() { [[ $1 == "$2" ]] || fail "found '$1', expected '$2'"; }
expect_in() { grep -q -- "$2" "$1" || fail "no '$2' in: $(tail -n 30 "$1")"; }

# The command must fail. Its output is left in $work/log.
expect_failure() { ! "$@" < /dev/null > "$work/log" 2>&1 || fail "this should have failed: $*"; }

# The checkout's files, uncommitted changes included, without its builds.
copy_tree() {
  mkdir "$1"
  (cd "$root" && git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t "$1")
}

copy_as_repository() {
  copy_tree "$1"
  git -C "$1" init --quiet --initial-branch main
  git -C "$1" add --all
  git -C "$1" -c user.name=test -c user.email=test@example.invalid commit --quiet --message "Copy"
}
