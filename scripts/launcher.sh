#!/bin/sh
# `make build` copies this to bin/idfraster.
app=$(dirname "$(readlink -f "$0")")/app
if [ "${1:-}" = point ]; then
  # .NET replays the start that `make build` recorded, compiling on another core what is about to be needed.
  export DOTNET_MultiCoreJitProfile="$app/start" DOTNET_MultiCoreJitNoProfileGather=1
fi
exec dotnet "$app/IdfRaster.Cli.dll" "$@"
