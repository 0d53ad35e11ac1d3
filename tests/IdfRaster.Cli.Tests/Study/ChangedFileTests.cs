using System.Text.Json;
using IdfRaster.App.Studies;
using static IdfRaster.Cli.Tests.Answers.Answer;

namespace IdfRaster.Cli.Tests.Study;

/// <summary>Layers that were edited, and inputs that were replaced, after the maps were made.</summary>
public sealed class ChangedFileTests(CaseStudy study) : IClassFixture<CaseStudy>, IDisposable
{
    private const string Layer = "depth_60min_T100.tif";
    private const string At = "--at 20.6,-103.3";
    private const string OfGrids = $"study 10=./t10.asc 100=./t100.asc --mask ./area.geojson {CaseCopy.Small} --out ./s";

    private readonly CaseCopy files = study.Copy();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_reader_notices_an_edited_layer(bool hasChecksums)
    {
        CaseCopy.Copy(files["s/maps"], files["whole"]);
        if (!hasChecksums)
        {
            files.DropChecksums("s/maps/manifest.json");
            files.Run($"point ./s/maps {At} --bounds").Succeeds();
        }

        GdalPrograms.Run("gdal_translate -q -scale 0 2 0 1", files[$"s/maps/{Layer}"], files["half.tif"]);
        File.Move(files["half.tif"], files[$"s/maps/{Layer}"], overwrite: true);
        string[] refusing =
        [
            $"point ./s/maps {At}", $"rate ./s/maps {At} --duration 60 --depth 50", $"report ./s/maps {At} --out ./r.docx",
            $"storm ./s/maps {At} --duration 120 --step 60 --return-period 100", "zones ./s --polygons ./area.geojson",
            "atlas ./s/maps --out ./a", "atlas ./whole --against ./s --out ./a",
        ];
        Assert.All(refusing, words => files.Run(words).IsRefused(Layer, "is not as 'idfraster maps' wrote it"));

        // These work from the inputs, or take any raster.
        string[] warning =
        [
            $"point ./s {At}", $"contours ./s/maps/{Layer} --out ./c.gpkg", "compare --observed ./s/maps --estimated ./whole",
            "inspect ./s/maps", "inspect ./s",
        ];
        const string Told = "1 layer was changed after the maps were made";
        Assert.All(warning.Select(files.Run), run => Assert.Contains(Told, run.Succeeds().Error + run.Output));
        Assert.Contains(Told, JsonSerializer.Serialize(StudyReview.Of(files["s"], Voice.Library)));
    }

    [Theory]
    [InlineData("<PAMRasterBand band='1'><Metadata><MDI key='STATISTICS_MEAN'>1</MDI></Metadata></PAMRasterBand>", 0)]
    [InlineData("<PAMRasterBand band='1'><Scale>0.5</Scale><Offset>0</Offset></PAMRasterBand>", 2)]
    [InlineData("<SRS>EPSG:4267</SRS>", 2)]
    public void What_a_GIS_adds_beside_a_layer_counts_if_it_changes_the_map(string xml, int exitCode)
    {
        File.WriteAllText(files[$"s/maps/{Layer}.aux.xml"], $"<PAMDataset>{xml}</PAMDataset>");
        Assert.Equal(exitCode, files.Run($"point ./s/maps {At}").ExitCode);
    }

    [Fact]
    public void A_study_of_grids_answers_alone_whatever_became_of_its_inputs()
    {
        using var own = CaseCopy.Of("grid-study-stale");
        File.WriteAllText(own["wgs.prj"], GdalPrograms.Run("gdalsrsinfo -o wkt1 --single-line EPSG:4326").Trim());
        GdalPrograms.Run("ogr2ogr -sql", "select 0.4 as r from area", own["r.shp"], own["area.geojson"]);
        own.Run($"{OfGrids} --assume-crs ./wgs.prj --r ./r.shp").Succeeds();
        File.Copy(own["t100-new.asc"], own["t100.asc"], overwrite: true);
        Assert.Equal(150, Depth(own, "--durations 1440").Depth, 0.01);

        using var alone = new CaseCopy(own.Path);
        Array.ForEach(Directory.GetFiles(alone.Path), File.Delete);
        var (hour, said) = Depth(alone, "--durations 60 --bounds");
        Assert.Equal(0.4 * 150, hour, 0.01);
        Assert.DoesNotContain("no longer", said);
        alone.Run($"storm ./s {At} --duration 60 --step 10 --return-period 10").Succeeds();
        alone.Run($"report ./s {At} --out ./r.docx").Succeeds();
        alone.Run("maps ./s --durations 15 --out ./m").Succeeds();
    }

    [Fact]
    public void A_study_that_names_files_outside_it_gives_way_to_its_maps_when_they_change()
    {
        using var own = CaseCopy.Of("grid-study-stale");
        own.Run($"{OfGrids} --assume-crs EPSG:4326 --r 0.4").Succeeds();

        // As release 1.0 wrote it.
        File.WriteAllText(own["s/region.toml"], File.ReadAllText(own["s/region.toml"]).Replace("sources/1/", "../"));
        own.DropChecksums("s/maps/manifest.json");
        Assert.DoesNotContain("no longer", Depth(own, "--durations 10").Said);

        File.Copy(own["t100-new.asc"], own["t100.asc"], overwrite: true);
        var (depth, said) = Depth(own, "--durations 1440");
        Assert.Equal(150, depth, 0.01);
        Assert.Contains("t100.asc is not as it was when they were made (see their manifest.json)", said);
        own.Run("maps ./s --out ./m").IsRefused("t100.asc", "run the study again");

        File.Delete(own["t10.asc"]);
        Assert.Equal(150, Depth(own, "--durations 1440").Depth, 0.01);
    }

    [Theory]
    [InlineData("\"0.4\"", "\"0.6\"")]
    [InlineData("chen-anchored", "bell")]
    [InlineData("p24_T100.tif", "p24_T50.tif")]
    public void So_does_one_whose_region_was_edited(string before, string after)
    {
        Assert.DoesNotContain("no longer", Depth(files, "--durations 60").Said);
        File.WriteAllText(files["s/region.toml"], File.ReadAllText(files["s/region.toml"]).Replace(before, after));
        var (depth, said) = Depth(files, "--durations 60");
        Assert.Equal(GdalPrograms.ValueAt(files[$"s/maps/{Layer}"], 20.61, -103.31), depth, 0.001);
        Assert.Contains("no longer those that made its maps", said);
    }

    private static (double Depth, string Said) Depth(CaseCopy folder, string options)
    {
        var run = folder.Run($"point ./s --at 20.61,-103.31 --return-periods 100 --format csv {options}");
        return (run.Csv()[0]["depth_mm"], run.Error);
    }
}
