export DOTNET_CLI_TELEMETRY_OPTOUT := 1
export DOTNET_NOLOGO := 1

# The compiler spends over half of a first build in compiling itself, unless .NET is told to be slower to optimize.
QUICK_DOTNET = DOTNET_TieredPGO=0 DOTNET_TC_CallCountThreshold=2000 DOTNET_gcServer=0 DOTNET_gcConcurrent=0 \
  DOTNET_GCgen0size=10000000 dotnet

# Leaves out the checks, which `make test` does, and the files that only a developer uses. Each project needs the one before it.
PROGRAM_ONLY = -m:1 -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false -p:Features=run-nullable-analysis=never \
  -p:NuGetAudit=false -p:GenerateDocumentationFile=false -p:DebugType=none -p:ProduceReferenceAssembly=false \
  -p:EnableSourceControlManagerQueries=false

# Whether bin/idfraster is compiled ahead of time. That makes it start sooner, and takes longer than it would save the demo.
AHEAD_OF_TIME ?= true

# Where `make install` puts the tool.
TOOL_PLACE ?= --global

.PHONY: build gdal demo test test-gdal-new test-viewers test-windows lint bench validate pack install \
  dist dist-linux dist-windows clean

build:
	$(QUICK_DOTNET) publish src/IdfRaster.Cli -c Release --use-current-runtime --self-contained false $(PROGRAM_ONLY) \
	  -p:PublishReadyToRun=$(AHEAD_OF_TIME) -p:ArtifactsPath="$(CURDIR)/artifacts/app" -o bin/app -v quiet
	install -m 755 scripts/launcher.sh bin/idfraster

gdal: build
	@bin/idfraster doctor >/dev/null 2>&1 || { scripts/require.sh gdal && bin/idfraster doctor; }

demo: AHEAD_OF_TIME = false
demo: gdal
	bin/idfraster maps mexico --out out/mexico --overwrite
	bin/idfraster atlas out/mexico --out out/atlas --overwrite
	@echo
	@echo "Open the atlas in a browser:  $(CURDIR)/out/atlas/index.html"
	@echo "Open the project in QGIS:     $(CURDIR)/out/mexico/maps.qgs"
	@echo "Or work without commands:     bin/idfraster app"

# The tests check our files with GDAL's own programs and its Python validator.
test:
	@scripts/require.sh gdal gdal-python
	dotnet test IdfRaster.sln -c Release --filter 'Category!=Viewer'

# The command tests with the GDAL of a later Debian release. RELEASE=trixie chooses another than forky.
test-gdal-new:
	scripts/test-gdal-new.sh $(RELEASE)

# Opens our results in real QGIS, OWSLib, Chromium and LibreOffice.
test-viewers: node_modules
	@scripts/require.sh gdal gdal-python qgis owslib chromium node libreoffice poppler
	IDFRASTER_TEST_VIEWERS=1 dotnet test tests/IdfRaster.Cli.Tests -c Release --filter Category=Viewer

# Runs the Windows archive under Wine, and compares its results with those of bin/idfraster.
test-windows: dist-windows gdal
	@scripts/require.sh wine gdal-python
	/usr/bin/python3 tests/windows/archive.py artifacts/idfraster-*-win-x64.zip bin/idfraster

lint: node_modules
	dotnet format IdfRaster.sln --verify-no-changes
	npm run --silent lint

# PARTS="maps atlas" chooses among the parts that docs/performance.md names.
bench: gdal
	@scripts/require.sh gdal gdal-python time git
	dotnet run --project tests/IdfRaster.Benchmark -c Release -- $(PARTS)

# Rewrites the figures in docs/validation.md.
validate: gdal
	dotnet run --project tests/IdfRaster.Validation -c Release

pack:
	rm -f artifacts/*.nupkg
	for project in IdfRaster IdfRaster.Gis IdfRaster.Studies IdfRaster.Cli; do \
	  dotnet pack src/$$project -c Release -o artifacts -v quiet || exit; \
	done

# Packed for this machine and compiled ahead of time. A tool of the same version would be kept, so it goes first.
install:
	@scripts/require.sh gdal
	rm -rf artifacts/install/*.nupkg
	$(QUICK_DOTNET) pack src/IdfRaster.Cli -c Release $(PROGRAM_ONLY) -p:PublishReadyToRun=true -o artifacts/install -v quiet \
	  -p:RuntimeIdentifiers="$$(dotnet msbuild src/IdfRaster.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier)" \
	  -p:ArtifactsPath="$(CURDIR)/artifacts/install"
	@dotnet tool uninstall IdfRaster.Cli $(TOOL_PLACE) >/dev/null 2>&1 || true
	dotnet tool install IdfRaster.Cli $(TOOL_PLACE) --source artifacts/install

dist: dist-linux dist-windows

dist-linux:
	scripts/dist.sh linux-x64

# The first time, this compiles GDAL for Windows. It needs Debian.
dist-windows:
	@scripts/require.sh zip mingw
	scripts/dist.sh win-x64

node_modules: package.json package-lock.json
	@scripts/require.sh node
	npm ci --ignore-scripts --no-audit --no-fund
	@touch $@

clean:
	rm -rf artifacts bin
