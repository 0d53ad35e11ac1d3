#!/usr/bin/env bash
# Runs the command tests with the GDAL of a later Debian release.
# usage: test-gdal-new.sh [RELEASE]   forky, unless another such as trixie is named
set -euo pipefail
cd "$(dirname "$0")/.."
release=${1:-forky}
filter='Category!=Viewer'

# The test of the released maps.txt reads a KML's fields back with ogr2ogr, which needs LIBKML for that.
formats=$(scripts/with-gdal.sh "$release" ogrinfo --formats)
grep -q LIBKML <<<"$formats" || filter+='&DisplayName!~maps.txt'

dotnet build tests/IdfRaster.Cli.Tests -c Release -v quiet
scripts/with-gdal.sh "$release" dotnet test artifacts/bin/IdfRaster.Cli.Tests/release/IdfRaster.Cli.Tests.dll --filter "$filter"
