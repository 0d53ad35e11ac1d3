#!/usr/bin/env bash
# Builds an archive that runs without .NET. GDAL must still be installed where it is unpacked.
# usage: dist.sh linux-x64|win-x64
set -euo pipefail
cd "$(dirname "$0")/.."
rid=$1
name=idfraster-$(dotnet msbuild src/IdfRaster.Cli -getProperty:Version)-$rid
folder=artifacts/dist/$name

rm -rf "$folder" "artifacts/$name".*
dotnet publish src/IdfRaster.Cli -c Release -r "$rid" --self-contained -o "$folder" -v quiet \
  -p:PublishReadyToRun=true -p:RunAnalyzers=false -p:ArtifactsPath="$PWD/artifacts/dist/build"
cp -R README.md docs sample-inputs "$folder"

if [ "$rid" = win-x64 ]; then
  mv "$folder/IdfRaster.Cli.exe" "$folder/idfraster.exe"
  (cd artifacts/dist && zip -qr "../$name.zip" "$name")
else
  mv "$folder/IdfRaster.Cli" "$folder/idfraster"
  tar -czf "artifacts/$name.tar.gz" -C artifacts/dist "$name"
fi
ls artifacts/"$name".*
