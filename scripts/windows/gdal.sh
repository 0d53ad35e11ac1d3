#!/usr/bin/env bash
# Cross-builds GDAL for Windows as one DLL, from the sources in sources.txt, and copies it with its data and licences.
# After an error or an interruption, run it again: it goes on from there.
# usage: gdal.sh PROGRAM_FOLDER
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
program=$1
cache=${IDFRASTER_BUILD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/idfraster}/windows
prefix=$cache/prefix
libraries=(zlib libdeflate sqlite proj expat hdf5 netcdf gdal)
export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig

# The Debian mirror that apt uses. A new machine has no package lists yet, so only its settings are asked.
mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -m1 '/debian/$'
}

fetch() {
  local path=$1 sum=$2 file=$3 from
  sha256sum --check --status <<<"$sum  $file" 2>/dev/null && return
  from=${DEBIAN_MIRROR:-$(mirror || true)}
  /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "${from%/}/$path" "$file" "SHA256:$sum" && return
  echo "Could not fetch $path with SHA-256 $sum. Mirrors drop old versions." >&2
  echo "Set DEBIAN_MIRROR to a snapshot or archive of Debian that has it, put the file in $cache/downloads," >&2
  echo "or pin a current version in $here/sources.txt." >&2
  exit 1
}

unpack() {
  local folder=$cache/$1 sum path
  read -r _ sum path < <(grep "^$1 " "$here/sources.txt")
  [ -e "$folder/$sum" ] && return
  fetch "$path" "$sum" "$cache/downloads/${path##*/}"
  rm -rf "$folder"
  mkdir -p "$folder/source"
  tar -xf "$cache/downloads/${path##*/}" -C "$folder/source" --strip-components=1
  touch "$folder/$sum"
}

with_cmake() {
  cmake -S "$1" -B build -G Ninja -Wno-dev --toolchain "$cache/toolchain.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" \
    -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_BUILD_TYPE=Release -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG -w" \
    -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "${@:2}"
  cmake --build build -- -k 0
  cmake --install build
}

# usage: without_cmake LIBRARY COMPILER_ARGUMENT...
without_cmake() {
  x86_64-w64-mingw32-gcc-posix -c "${@:2}"
  x86_64-w64-mingw32-ar rcs "$prefix/lib/$1" ./*.o
}

build_zlib() {
  without_cmake libz.a -O2 -DHAVE_UNISTD_H source/*.c
  cp -p source/zlib.h source/zconf.h "$prefix/include"
}

build_libdeflate() {
  with_cmake source -DLIBDEFLATE_BUILD_{SHARED_LIB,GZIP}=OFF -DCMAKE_C_FLAGS_RELEASE="-O2 -DNDEBUG"
}

build_sqlite() {
  [ -e Makefile ] || source/configure --disable-tcl
  make sqlite3.c
  without_cmake libsqlite3.a -O1 -DSQLITE_ENABLE_RTREE -DSQLITE_ENABLE_COLUMN_METADATA sqlite3.c
  cp -p sqlite3.h sqlite3ext.h "$prefix/include"
}

build_proj() {
  with_cmake source -DCMAKE_PROJECT_PROJ_INCLUDE="$cache/precompile.cmake" -DBUILD_APPS=OFF -DENABLE_{CURL,TIFF}=OFF \
    -DNLOHMANN_JSON_ORIGIN=internal
}

build_expat() {
  with_cmake source/expat -DEXPAT_BUILD_{TOOLS,EXAMPLES,TESTS,DOCS}=OFF -DEXPAT_SHARED_LIBS=OFF
}

build_hdf5() {
  with_cmake source -DHDF5_BUILD_{TOOLS,UTILS,EXAMPLES}=OFF -DHDF5_ENABLE_{SZIP_SUPPORT,NONSTANDARD_FEATURE_FLOAT16}=OFF \
    -DHDF5_NO_PACKAGES=ON -DHDF5_DISABLE_COMPILER_WARNINGS=ON
}

build_netcdf() {
  with_cmake source -DCMAKE_PROJECT_INCLUDE="$cache/with-zlib.cmake" -DHDF5_USE_STATIC_LIBRARIES=ON -DNETCDF_BUILD_UTILITIES=OFF \
    -DNETCDF_ENABLE_{REMOTE_FUNCTIONALITY,DAP,BYTERANGE,NCZARR,PLUGINS,LIBXML2,TESTS,EXAMPLES}=OFF \
    -DNETCDF_ENABLE_FILTER_{SZIP,BZ2,BLOSC,ZSTD}=OFF
}

build_gdal() {
  # Debian leaves out these definitions of other vendors' systems, which CMake wants to install.
  touch source/ogr/data/{cubewerx_extra,ecw_cs}.wkt
  with_cmake source -DBUILD_SHARED_LIBS=ON -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=30 \
    -DCMAKE_PROJECT_gdal_INCLUDE="$cache/unity.cmake" -DCMAKE_PROJECT_INCLUDE="$cache/with-hdf5.cmake" \
    -DBUILD_{APPS,PYTHON_BINDINGS,JAVA_BINDINGS,CSHARP_BINDINGS}=OFF -DENABLE_GNM=OFF \
    -DCMAKE_SHARED_LINKER_FLAGS="-static -s" -DGDAL_USE_EXTERNAL_LIBS=OFF \
    -DGDAL_USE_{ZLIB,DEFLATE,EXPAT,SQLITE3,NETCDF}=ON -DEXPAT_USE_STATIC_LIBS=ON \
    -DGDAL_USE_{JPEG,JPEG12,PNG,GIF,LERC,QHULL,OPENCAD}_INTERNAL=OFF \
    -D{GDAL,OGR}_BUILD_OPTIONAL_DRIVERS=OFF -DGDAL_ENABLE_DRIVER_{GTIFF,VRT,AAIGRID,NETCDF,HFA,RAW}=ON \
    -DOGR_ENABLE_DRIVER_{SHAPE,GEOJSON,SQLITE,GPKG,KML,OPENFILEGDB}=ON
}

# Changes with a library's source and its recipe.
stamp() { { grep "^$1 " "$here/sources.txt"; cat "$here"/*.cmake; declare -f "build_$1" with_cmake without_cmake; } | sha256sum; }

build() {
  local folder=$cache/$1
  [ "$(cat "$folder/built" 2>/dev/null)" = "$(stamp "$1")" ] && return
  echo "Building $1 for Windows. Its log is $folder/log" >&2
  # GDAL holds all the others, so it must be linked again.
  rm -f "$cache/gdal/built"
  (cd "$folder"; "build_$1") >"$folder/log" 2>&1
  stamp "$1" >"$folder/built"
}

mkdir -p "$cache/downloads" "$prefix/lib" "$prefix/include"
# CMake remembers these files' paths, and the cache outlives a checkout.
for file in "$here"/*.cmake; do cmp -s "$file" "$cache/${file##*/}" || cp "$file" "$cache"; done
for name in "${libraries[@]}"; do unpack "$name"; done
for name in "${libraries[@]}"; do build "$name"; done

native=$program/runtimes/win-x64/native
mkdir -p "$native" "$program/licenses"
cp "$prefix"/bin/libgdal*.dll "$native/gdal.dll"
cp -R "$prefix/share/gdal" "$native/gdal-data"
cp -R "$prefix/share/proj" "$native/proj-data"
cp "$cache/zlib/source/LICENSE" "$program/licenses/zlib.txt"
cp "$cache/libdeflate/source/COPYING" "$program/licenses/libdeflate.txt"
cp "$cache/sqlite/source/LICENSE.md" "$program/licenses/SQLite.txt"
cp "$cache/proj/source/COPYING" "$program/licenses/PROJ.txt"
cp "$cache/expat/source/expat/COPYING" "$program/licenses/Expat.txt"
cp "$cache/hdf5/source/COPYING" "$program/licenses/HDF5.txt"
cp "$cache/netcdf/source/COPYRIGHT" "$program/licenses/NetCDF.txt"
cp "$cache/gdal/source/LICENSE.TXT" "$program/licenses/GDAL.txt"
cp /usr/share/doc/mingw-w64-common/copyright "$program/licenses/MinGW-w64.txt"
cp /usr/share/doc/gcc-mingw-w64-base/copyright "$program/licenses/GCC-runtime.txt"
cp "$here/sources.txt" "$program/licenses/GDAL-sources.txt"
