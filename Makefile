export DOTNET_CLI_TELEMETRY_OPTOUT := 1
export DOTNET_NOLOGO := 1

.PHONY: build demo test test-viewers lint gdal clean

# bin/idfraster, compiled ahead of time so that it starts quickly.
build:
	dotnet publish src/IdfRaster.Cli -c Release --use-current-runtime --self-contained false \
	  -p:PublishReadyToRun=true -p:RunAnalyzers=false -p:ArtifactsPath="$(CURDIR)/artifacts/app" -o bin/app -v quiet
	install -m 755 scripts/launcher.sh bin/idfraster

gdal: build
	@bin/idfraster doctor >/dev/null 2>&1 || { scripts/require.sh gdal && bin/idfraster doctor; }

demo: gdal
	bin/idfraster maps mexico --out out/mexico --overwrite
	bin/idfraster atlas out/mexico --out out/atlas --overwrite
	@echo
	@echo "Open the atlas in a browser:  $(CURDIR)/out/atlas/index.html"
	@echo "Open the project in QGIS:     $(CURDIR)/out/mexico/maps.qgs"

# The tests check our files with GDAL's own programs and its Python validator.
test:
	@scripts/require.sh gdal gdal-python
	dotnet test IdfRaster.sln -c Release --filter 'Category!=Viewer'

# Opens our results in real QGIS and Chromium.
test-viewers: node_modules
	@scripts/require.sh gdal qgis chromium
	IDFRASTER_TEST_VIEWERS=1 dotnet test tests/IdfRaster.Cli.Tests -c Release --filter Category=Viewer

lint: node_modules
	dotnet format IdfRaster.sln --verify-no-changes
	npm run --silent lint

node_modules: package.json package-lock.json
	@scripts/require.sh node
	npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

clean:
	rm -rf artifacts bin
