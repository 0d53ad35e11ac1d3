#!/usr/bin/env bash
# Checks that a program compiled ahead of time writes the same bytes as its plain code does, which is all that the tests run.
# Precompiled code can assume narrower vectors than the machine's, and .NET replaces it while a run goes on.
# usage: test-precompiled.sh PROGRAM
set -euo pipefail
program=$(realpath "$1")
samples=$(cd "$(dirname "$0")/../sample-inputs" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

run() { "$program" "$@" >/dev/null 2>"$work/errors" || { cat "$work/errors" >&2; exit 1; }; }

# A method of each shape of formula, each source of R, bounds, kriging, the spline and the atlas.
make_results() {
  local grid=(mexico --where name=Jalisco --cell-size 0.05deg --durations 10,60 --return-periods 5,100 --exact)
  mkdir "$work/$1" && cd "$work/$1"
  for method in chen-scaled chen-anchored chen chen-bell ratio-table; do
    run maps "${grid[@]}" --method "$method" --bounds --out "$method"
  done
  run maps "${grid[@]}" --r-from-elevation 1500 --out elevation
  run maps "${grid[@]}" --p1 10=45 --p1 100=70 --out hours
  run grid "$samples/return-levels/estaciones.csv" --cell-size 0.05deg --out kriged
  run grid "$samples/isohyets/isoyetas_Tr10.geojson" --cell-size 0.02deg --out spline
  run atlas chen-scaled --edition short --out atlas
  rm atlas/atlas.pdf
}

(export DOTNET_ReadyToRun=0; make_results plain)
(export DOTNET_TC_CallCounting=0 DOTNET_TC_CallCountThreshold=FFFF; make_results precompiled)
diff --recursive --brief "$work/plain" "$work/precompiled"
echo "The precompiled code gives the same $(find "$work/plain" -type f | wc -l) files."
