export DOTNET_CLI_TELEMETRY_OPTOUT := 1
export DOTNET_NOLOGO := 1

.PHONY: build demo test lint gdal clean

# bin/idfraster, compiled ahead of time so that it starts quickly.
build:
	dotnet publish src/IdfRaster.Cli -c Release --use-current-runtime --self-contained false \
	  -p:PublishReadyToRun=true -p:RunAnalyzers=false -p:ArtifactsPath="$(CURDIR)/artifacts/app" -o bin/app -v quiet
	install -m 755 scripts/launcher.sh bin/idfraster

gdal: build
	@bin/idfraster doctor >/dev/null 2>&1 || { scripts/require.sh gdal && bin/idfraster doctor; }

demo: gdal
	bin/idfraster maps mexico --out out/mexico --overwrite

# The tests check our files with GDAL's own programs and its Python validator.
test:
	@scripts/require.sh gdal gdal-python
	dotnet test IdfRaster.sln -c Release

lint:
	dotnet format IdfRaster.sln --verify-no-changes

clean:
	rm -rf artifacts bin
