# shellcheck shell=bash
# What the scripts here and .ci/run share: Debian's packages, and the build.
#
#   SURD_BUILD_DIR      the build folder, from the top of the source (default: _build)
#   SURD_MESON_OPTIONS  options for `meson setup`

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_dir=$source_dir/${SURD_BUILD_DIR:-_build}

say() {
  printf '%s\n' "$*" >&2
}

# list_packages GROUP...
list_packages() {
  local group
  for group in "$@"; do
    awk -v group="$group" '$1 == group { print $2 }' "$source_dir/build-aux/packages.txt"
  done
}

list_installed_packages() {
  dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p'
}

# install_packages GROUP...
install_packages() {
  local missing as_root=()

  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    say "This system does not use Debian's packages, so nothing is installed for you."
    say "If the build fails, install your system's equivalents of: $(list_packages "$@" | xargs)"
    return
  fi

  mapfile -t missing < <(list_packages "$@" | grep -vxFf <(list_installed_packages))
  ((${#missing[@]} > 0)) || return 0

  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "Packages are missing, and sudo is not installed. As root, run:"
      say "  apt-get update && apt-get install ${missing[*]}"
      return 1
    fi
    as_root=(sudo)
  fi

  say "Installing ${missing[*]}"
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -o DPkg::Lock::Timeout=120 --no-install-recommends "${missing[@]}"
}

# build TARGET...
build() {
  local options
  read -ra options <<<"${SURD_MESON_OPTIONS:-}"

  if [[ ! -f $build_dir/build.ninja ]]; then
    meson setup "${options[@]}" "$build_dir" "$source_dir"
  elif ((${#options[@]} > 0)); then
    meson configure "${options[@]}" "$build_dir"
  fi
  ninja -C "$build_dir" "$@"
}
