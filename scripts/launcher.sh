#!/bin/sh
# `make build` copies this to bin/idfraster.
exec dotnet "$(dirname "$(readlink -f "$0")")/app/IdfRaster.Cli.dll" "$@"
