using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using IdfRaster.Cli.Tests.Study;
using IdfRaster.Gis.Disk;
using static IdfRaster.Cli.Tests.App.StudioClient;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Each file's own settings, and how files join and leave a study.</summary>
public sealed class StudioFileTests : IDisposable
{
    private static readonly object Few =
        new { choices = new { durations = "60", return_periods = "10, 100", cell_size = "0.05deg" } };

    private readonly TempFolder folder = new();
    private readonly RunningApp app;

    public StudioFileTests() => app = new RunningApp(folder["work"]);

    public void Dispose()
    {
        app.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Two_isohyet_files_have_a_field_a_unit_and_a_period_each_which_go_when_they_do()
    {
        using var client = await Begin(app, "s");
        PerFileTests.Rewrite(Sample("isohyets/isoyetas_Tr10.geojson"), folder["a.geojson"], "H24_10", 1);
        PerFileTests.Rewrite(Sample("isohyets/isoyetas_Tr100.geojson"), folder["b.geojson"], "SEGUNDO", 0.1);
        foreach (string file in new[] { folder["a.geojson"], folder["b.geojson"], Sample("isohyets/cuenca.geojson") })
        {
            await client.Upload(file);
        }

        await client.Save(Few);
        await client.Correct("a.geojson", new { isohyet_field = "H24_10" });
        await client.Correct("b.geojson", new { use = "rain", isohyet_field = "SEGUNDO", units = "cm", period = "100" });
        Assert.All((await client.Files()).Values, entry => Assert.Equal("", (string?)entry["problem"]));
        Assert.Equal("done", (await client.Run()).State);

        string[] clean = [Sample("isohyets/isoyetas_Tr10.geojson"), Sample("isohyets/isoyetas_Tr100.geojson")];
        Tool.Run(["grid", .. clean, "--like", folder["work/s/grids/p24_T10.tif"], "--out", folder["clean"]]).Succeeds();
        foreach (string grid in new[] { "p24_T10.tif", "p24_T100.tif" })
        {
            double expected = GdalPrograms.ValueAt(folder[$"clean/{grid}"], 20.6, -103.4);
            Assert.Equal(expected, GdalPrograms.ValueAt(folder[$"work/s/grids/{grid}"], 20.6, -103.4), 0.05);
        }

        // They now come from study.toml, where they may be edited.
        Assert.Empty(await client.Changes());
        string toml = await File.ReadAllTextAsync(folder["work/s/study.toml"]);
        await File.WriteAllTextAsync(folder["work/s/study.toml"], toml.Replace("\"cm\"", "\"in\""));
        Assert.Equal(["Unit: cm → in (b.geojson)"], await client.Changes());
        await client.Correct("b.geojson", new { use = "none" });
        Assert.Equal(["No longer used: b.geojson"], await client.Changes());
        await client.EditList("return_periods", [], ["100"]);
        Assert.Equal("done", (await client.Run()).State);
        Assert.Contains("Not used", Reasons(await client.Get("review/unused"))["b.geojson"]);
        Assert.Equal("in", (string?)(await client.Files())["b.geojson"]["choice"]!["units"]);

        string[] second = ["b.geojson"];
        await client.Post("make/remove", new { study = "s", paths = second });
        await client.Upload(clean[1], "b.geojson");
        Assert.Empty((await client.Files())["b.geojson"]["choice"]!.AsObject());
    }

    [Fact]
    public async Task A_namesake_is_asked_about_and_is_kept_apart_with_its_parts()
    {
        using var client = await Begin(app, "s");
        string prj = await File.ReadAllTextAsync(Sample("own-files/lluvia_T10.prj"));
        async Task<string> Send(string grid)
        {
            string id = await client.Announce(2);
            await client.Put(id, "lluvia.asc", await File.ReadAllTextAsync(Sample($"own-files/{grid}")));
            await client.Put(id, "lluvia.prj", prj);
            return id;
        }

        Assert.Empty(await client.Finish(await Send("lluvia_T10.asc")));
        await client.Correct("lluvia.asc", new { use = "rain", period = "10" });
        Assert.Empty(await client.Finish(await Send("lluvia_T10.asc")));

        string other = await Send("lluvia_T100.asc");
        Assert.Equal(["lluvia.asc"], await client.Finish(other));
        Assert.Single(await client.Files());
        Assert.Empty(await client.Finish(other, "keepboth"));

        var entries = await client.Files();
        Assert.Equal("10", (string?)entries["lluvia.asc"]["choice"]!["period"]);
        Assert.Equal(("", 0), ((string?)entries["2/lluvia.asc"]["problem"], entries["2/lluvia.asc"]["choice"]!.AsObject().Count));
        Assert.Equal(Checksum.Of(Sample("own-files/lluvia_T10.asc")), Checksum.Of(folder["work/s/inputs/lluvia.asc"]));
    }

    [Fact]
    public async Task A_zip_is_unpacked_and_every_file_that_is_not_used_has_its_own_reason()
    {
        using var client = await Begin(app, "s");
        CaseCopy.Copy(Sample("stations"), folder["datos"]);
        File.Delete(folder["datos/README.md"]);
        folder.Write("datos/smn/1.csv", "clave,año,lluvia_max_mm\n1,2001,mucha\n");
        folder.Write("datos/smn/2.csv", "clave,año,lluvia_max_mm\n2,ayer,50\n");
        File.Copy(Sample("flows/picos.csv"), folder["datos/picos.csv"]);
        await ZipFile.CreateFromDirectoryAsync(folder["datos"], folder["datos.zip"]);
        await client.Upload(folder["datos.zip"]);
        await client.Upload(folder.Write("rota.zip", "PK"));
        await client.Save(Few);
        await client.Save(new { state = "Aguascalientes" });

        var before = Reasons((await client.Get("make/files"))["unused"]);
        Assert.Equal(
            ["datos/jalisco.geojson", "datos/picos.csv", "datos/smn/1.csv", "datos/smn/2.csv", "rota.zip"], before.Keys.Order());
        Assert.Contains("A state was chosen", before["datos/jalisco.geojson"]);
        Assert.Contains("no use for such a table", before["datos/picos.csv"]);
        Assert.Contains("mucha", before["datos/smn/1.csv"]);
        Assert.Contains("ayer", before["datos/smn/2.csv"]);
        Assert.Contains("damaged", before["rota.zip"]);

        Assert.Equal("done", (await client.Run()).State);
        Assert.Contains("91401,", await File.ReadAllTextAsync(folder["work/s/gauges/stations.csv"]));
        Assert.Equal(before, Reasons(await client.Get("review/unused")));
        Assert.Empty(await client.Changes());
    }

    [Theory]
    [InlineData("", "0.2–0.37 0.37–0.55 0.55–0.8")]
    [InlineData("mid", "0.285 0.46 0.675")]
    [InlineData("upper", "0.37 0.55 0.8")]
    public async Task The_preview_of_R_has_the_values_of_the_maps(string bound, string labels)
    {
        using var client = await Begin(app, "s");
        await client.Upload(Sample("own-files/zonas.geojson"));
        await client.Choose("r_bound", bound);

        var scene = await client.Http.GetFromJsonAsync<JsonNode>("/api/make/scene?study=s&path=zonas.geojson");

        Assert.Equal(labels, string.Join(' ', scene!["areas"]!.AsArray().Select(zone => (string?)zone!["name"])));
        Assert.Equal(bound.Length == 0, $"{scene["note"]}".Contains("24-hour rain", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Each_layer_of_a_file_has_its_own_settings_and_an_area_its_own_CRS()
    {
        using var client = await Begin(app, "s");
        PerFileTests.Rewrite(Sample("isohyets/isoyetas_Tr100.geojson"), folder["b.geojson"], "SEGUNDO", 0.1);
        GdalPrograms.Run("ogr2ogr -nln diez", folder["todo.gpkg"], Sample("isohyets/isoyetas_Tr10.geojson"));
        GdalPrograms.Run("ogr2ogr -update -nln cien", folder["todo.gpkg"], folder["b.geojson"]);
        GdalPrograms.Run("ogr2ogr -t_srs EPSG:6372", folder["cuenca.shp"], Sample("isohyets/cuenca.geojson"));
        foreach (string name in new[] { "todo.gpkg", "cuenca.shp", "cuenca.shx", "cuenca.dbf" })
        {
            await client.Upload(folder[name]);
        }

        await client.Upload(folder["cuenca.shp"], "municipios.shp");
        await client.Upload(folder["cuenca.shx"], "municipios.shx");
        await client.Upload(folder["cuenca.dbf"], "municipios.dbf");
        await client.Save(Few);
        await client.Correct("cuenca.shp", new { assume_crs = "EPSG:6372" });
        await client.Correct("municipios.shp", new { use = "municipalities", assume_crs = "EPSG:6372" });
        await client.Correct("todo.gpkg#diez", new { use = "rain", period = "10" });
        await client.Correct("todo.gpkg#cien", new { use = "rain", period = "100", isohyet_field = "SEGUNDO", units = "cm" });

        Assert.Equal(("done", "The maps are ready."), await client.Run());
        Assert.Empty(await client.Changes());
        Assert.Empty(Reasons(await client.Get("review/unused")));
        double DepthOf(int years) => GdalPrograms.ValueAt(folder[$"work/s/grids/p24_T{years}.tif"], 20.6, -103.4);
        Assert.InRange(DepthOf(100) / DepthOf(10), 1.1, 2);
    }

    private static string Sample(string name) => Repository.File($"sample-inputs/{name}");
}
