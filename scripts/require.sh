#!/usr/bin/env bash
# Installs the system packages that are missing, or says how to.
# usage: require.sh NEED...   where each need is named in `present` below
set -euo pipefail

# Debian's Python modules belong to Debian's interpreter, which need not be the first on the PATH.
python_has() { /usr/bin/python3 -c "import $1" 2>/dev/null || python3 -c "import $1" 2>/dev/null; }

# On Linux, soffice may have come with Calc alone.
has_writer() { command -v lowriter >/dev/null || { [ "$(uname)" = Darwin ] && command -v soffice >/dev/null; }; }

have() { for program in "$@"; do command -v "$program" >/dev/null || return; done; }

present() {
  case $1 in
    gdal) command -v gdalinfo >/dev/null && gdalinfo --version >/dev/null 2>&1 ;;
    gdal-python) python_has 'osgeo.gdal_array, osgeo_utils' ;;
    qgis) python_has qgis.core ;;
    owslib) python_has owslib.iso ;;
    chromium) command -v "${IDFRASTER_CHROMIUM:-chromium}" >/dev/null || command -v chromium-browser >/dev/null ;;
    libreoffice) has_writer ;;
    poppler) command -v pdftotext >/dev/null ;;
    node) command -v node >/dev/null && command -v npm >/dev/null ;;
    time) [ -x /usr/bin/time ] ;;
    mingw) have x86_64-w64-mingw32-g++-posix cmake ninja gcc make tclsh sqlite3 xz ;;
    wine) have wine wineserver ;;
    git | zip) command -v "$1" >/dev/null ;;
    *) echo "require.sh: unknown need '$1'" >&2; exit 2 ;;
  esac
}

# The packages for a need: Debian's, Fedora's, then Homebrew's.
packages() {
  case $1 in
    gdal) echo "gdal-bin|gdal|gdal" ;;
    gdal-python) echo "python3-gdal python3-numpy|python3-gdal gdal-python-tools python3-numpy|gdal numpy" ;;
    qgis) echo "python3-qgis qgis-providers fonts-dejavu-core|python3-qgis|qgis" ;;
    owslib) echo "python3-owslib|python3-OWSLib|owslib" ;;
    chromium) echo "chromium|chromium|chromium" ;;
    libreoffice) echo "libreoffice-writer fonts-liberation|libreoffice-writer|libreoffice" ;;
    poppler) echo "poppler-utils|poppler-utils|poppler" ;;
    node) echo "nodejs npm|nodejs npm|node" ;;
    mingw) echo "g++-mingw-w64-x86-64-posix cmake ninja-build gcc libc6-dev tcl sqlite3 xz-utils|mingw64-gcc-c++|mingw-w64" ;;
    wine) echo "wine wine64|wine|wine-stable" ;;
    *) echo "$1|$1|$1" ;;
  esac | cut -d'|' -f"$2"
}

missing=()
for need in "$@"; do present "$need" || missing+=("$need"); done
[ ${#missing[@]} -gt 0 ] || exit 0
list() { for need in "${missing[@]}"; do packages "$need" "$1"; done | xargs; }

if command -v apt-get >/dev/null; then
  read -ra wanted <<<"$(list 1)"
  run=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || run=(sudo "${run[@]}")
  echo "Installing with apt-get: ${wanted[*]}" >&2
  if command -v "${run[0]}" >/dev/null; then
    # One broken source fails the update, while the packages may still be there.
    "${run[@]}" apt-get update -qq || true
    "${run[@]}" apt-get install -y -qq --no-install-recommends "${wanted[@]}" >/dev/null && exit 0
  fi
  remedy="as root: apt-get update && apt-get install ${wanted[*]}"
elif command -v dnf >/dev/null; then
  remedy="sudo dnf install $(list 2)"
elif [ "$(uname)" = Darwin ]; then
  remedy="brew install $(list 3)"
else
  remedy="your system's packages for $(list 1), or: conda install -c conda-forge gdal"
fi
echo "Missing: ${missing[*]}. Install it and try again; $remedy" >&2
exit 1
