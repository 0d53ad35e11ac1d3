#!/usr/bin/env bash
# Builds an archive that runs without .NET. The one for Windows holds GDAL too.
# usage: dist.sh linux-x64|win-x64
set -euo pipefail
cd "$(dirname "$0")/.."
rid=$1
name=idfraster-$(dotnet msbuild src/IdfRaster.Cli -getProperty:Version)-$rid
folder=artifacts/dist/$name

publish() {
  dotnet publish src/IdfRaster.Cli -c Release -r "$rid" --self-contained -o "$1" -v quiet \
    -p:PublishReadyToRun=true -p:RunAnalyzers=false -p:ArtifactsPath="$PWD/artifacts/dist/build"
}

for_linux() {
  publish "$folder"
  mv "$folder/IdfRaster.Cli" "$folder/idfraster"
  tar -czf "artifacts/$name.tar.gz" -C artifacts/dist "$name"
}

# People open this one in Explorer, so the hundreds of DLLs go into a folder of their own.
for_windows() {
  scripts/windows/gdal.sh "$folder/program"
  publish "$folder/program"
  # .NET's launcher holds the relative path of the DLL that it starts, followed by spare zeros.
  perl -0777 -pe 's/IdfRaster\.Cli\.dll\0{8}/program\\IdfRaster.Cli.dll/ == 1 or die "The launcher names no DLL.\n"' \
    "$folder/program/IdfRaster.Cli.exe" >"$folder/idfraster.exe"
  rm "$folder/program/IdfRaster.Cli.exe"
  perl -pi -e 's#\]\((\.\./)?regions/#]($1program/regions/#g' "$folder/README.md" "$folder"/docs/*.md
  for file in scripts/windows/top/*; do perl -pe 's/\n/\r\n/' "$file" >"$folder/${file##*/}"; done
  (cd artifacts/dist && zip -qr "../$name.zip" "$name")
}

rm -rf "$folder" "artifacts/$name".*
mkdir -p "$folder"
cp -R README.md CHANGELOG.md docs sample-inputs "$folder"
if [ "$rid" = win-x64 ]; then for_windows; else for_linux; fi
ls artifacts/"$name".*
