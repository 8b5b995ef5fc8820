# shellcheck shell=bash
# Installs what .ci/run needs and does not find. It is sourced, since it adds to PATH.
# The machine must have Debian, Node 20 or later, rustup, and micromamba, mamba or conda.

tools="${NUCLEUS_LAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/nucleus-lab}/tools"
wasm=wasm32-unknown-unknown

has() { command -v "$1" >/dev/null; }

from_debian() {
  local root=()
  [[ $EUID == 0 ]] || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# from_conda_forge FOLDER PACKAGE...
from_conda_forge() {
  local folder=$1 client
  shift
  [[ -e $folder/.complete ]] && return
  for client in micromamba mamba conda; do
    has "$client" || continue
    rm -rf "$folder"
    "$client" create --yes --prefix "$folder" --override-channels --channel conda-forge "$@" &&
      touch "$folder/.complete"
    return
  done
  echo "$* comes from conda-forge. Install micromamba, or install it by other means." >&2
  return 1
}

missing=()
has chromium || [[ -n ${CHROMIUM_PATH:-} ]] || missing+=(chromium)
has firefox-esr || [[ -n ${FIREFOX_PATH:-} ]] || missing+=(firefox-esr)
for tool in curl gcc openssl; do has $tool || missing+=($tool); done
python3 -m pip --version >/dev/null 2>&1 || missing+=(python3-pip)
((${#missing[@]} == 0)) || from_debian "${missing[@]}"

if ! has actionlint; then
  from_conda_forge "$tools/actionlint" actionlint
  PATH=$PATH:$tools/actionlint/bin
fi

rustfmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy

# Where rustup cannot reach its server. A library works only with the very release of rustc that
# built it, and conda-forge lacks some releases' libraries, so its compiler comes along.
if [[ ! -d $(rustc --print sysroot)/lib/rustlib/$wasm/lib ]] && ! rustup target add "$wasm"; then
  release=$(rustc --version | cut -d ' ' -f 2)
  from_conda_forge "$tools/rust-$release" "rust<=$release" "rust-std-$wasm<=$release"
  PATH=$tools/rust-$release/bin:$PATH
fi
