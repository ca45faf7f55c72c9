# Shared by the scripts, which source it: installing Debian packages, and building.

set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
mkdir -p "${CGAL_ALPHA_BUILD:-$root/build}"
build=$(cd "${CGAL_ALPHA_BUILD:-$root/build}" && pwd)

# ccache needs these for precompiled headers.
export CCACHE_SLOPPINESS=pch_defines,time_macros
# With relative paths, the test that has pip build a copy of the project finds the same objects in the cache.
export CCACHE_BASEDIR=$root

tool_packages=(g++ cmake ninja-build ccache libcgal-dev libtbb-dev libphat-dev libcli11-dev gemmi-dev tao-pegtl-dev
  zlib1g-dev liblzf-dev libgeographiclib-dev nlohmann-json3-dev)
mpi_packages=(libboost-mpi-dev libopenmpi-dev openmpi-bin)

# Installs those of the given Debian packages that are missing. Elsewhere it names them and goes on.
require_packages() {
  local missing=() package sudo=()
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. If the build fails, install the equivalents of: $*" >&2
    return
  fi
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || {
      echo "As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    }
    sudo=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${sudo[@]}" apt-get -qq update >&2
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "${missing[@]}" \
    >/dev/null </dev/null
}

# Unpacks a file of CGAL's data and prints its path. Slim images drop /usr/share/doc, which is where Debian
# keeps it, so the package itself is the fallback.
cgal_data() {
  local archive=/usr/share/doc/libcgal-dev/data.tar.gz folder=$build/data
  mkdir -p "$folder"
  if [[ ! -f $archive && ! -f $folder$archive ]]; then
    (cd "$folder" && apt-get -qq download libcgal-demo && dpkg-deb -x libcgal-demo_*.deb .) >&2
  fi
  [[ -f $archive ]] || archive=$folder$archive
  [[ -f $folder/$1 ]] || tar -xzf "$archive" -C "$folder" --strip-components 2 "data/points_3/$1"
  echo "$folder/$1"
}

# Lists the library's test programs as PACKAGE/NAME. The one that needs MPI is left out: Open MPI never frees its
# memory and is not there to emulate, and the other tests of blocks run their ranks as threads.
library_tests() {
  (cd "$root/test" && ls -- */test_*.cpp Integration/soak.cpp) | sed -e '/\/test_ranks\.cpp$/d' -e 's/\.cpp$//'
}

# A compiler needs up to 2 GB.
job_count() {
  local cores memory
  cores=$(getconf _NPROCESSORS_ONLN)
  memory=$(awk '/^MemTotal/ { print int($2 / 2000000) }' /proc/meminfo 2>/dev/null || echo "$cores")
  echo $((memory < 1 ? 1 : memory < cores ? memory : cores))
}

# Configures into $build with the given options. The environment's CGAL_DIR chooses another CGAL.
configure() {
  local options=(-DCMAKE_EXPORT_COMPILE_COMMANDS=ON)
  mkdir -p "$build"
  command -v ninja >/dev/null && [[ ! -f $build/CMakeCache.txt ]] && options+=(-G Ninja)
  command -v ccache >/dev/null && options+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
  [[ -z ${CGAL_DIR:-} ]] || options+=("-DCGAL_DIR=$CGAL_DIR")
  cmake -S "$root" -B "$build" "${options[@]}" "$@" >"$build/configure.log" 2>&1 || {
    cat "$build/configure.log" >&2
    exit 1
  }
}

compile() {
  # With huge pages for its heap, g++ is some 8% faster.
  GLIBC_TUNABLES=glibc.malloc.hugetlb=1 cmake --build "$build" -j "$(job_count)" "$@" >&2
}

# Makes the Python environment $build/venv-NAME with the given requirements, unless it is there. The one for the tests
# also sees Debian's Python packages.
python_environment() {
  local folder=$build/venv-$1 create=(python3 -m venv)
  [[ $1 != test ]] || create=("$(PATH=/usr/bin:$PATH command -v python3)" -m venv --system-site-packages)
  shift
  [[ $(cat "$folder/requirements" 2>/dev/null) != "$*" ]] || return 0
  require_packages python3-venv
  "${create[@]}" "$folder"
  "$folder/bin/pip" install -q --disable-pip-version-check "$@" >&2
  echo "$*" >"$folder/requirements"
}
