# shellcheck shell=bash
# Sourced by the scripts beside it: sets $notebooks, and makes the Python environment there.

notebooks=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")" && pwd)

fail() {
  echo "notebooks: $*" >&2
  exit 2
}

# use_environment REQUIREMENTS: installs them into .venv if they have changed, and activates it.
use_environment() {
  local venv=$notebooks/.venv python=${PYTHON:-python3} wanted
  wanted=$(echo "$notebooks" | cat - "$notebooks"/*.txt | cksum)
  if [ "$(cat "$venv/$1.installed" 2>/dev/null)" != "$wanted" ]; then
    "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null ||
      fail "$python is not Python 3.11 or later. Install one, or name it in PYTHON."
    echo "Installing Python packages into $venv." >&2
    # An environment that was moved, or made from other pins, starts afresh.
    grep -qsxF "$wanted" "$venv"/*.installed || "$python" -m venv --clear "$venv"
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check -r "$notebooks/$1"
    echo "$wanted" >"$venv/$1.installed"
  fi
  export PATH=$venv/bin:$PATH
}

# use_results DIR: makes DIR the folder that the notebooks read.
use_results() {
  [ -f "$1/manifest.parquet" ] || fail "$1 holds no sweep: name a folder given to lexmapf sweep --out."
  LEXMAPF_RESULTS=$(CDPATH='' cd -- "$1" && pwd)
  export LEXMAPF_RESULTS
}
