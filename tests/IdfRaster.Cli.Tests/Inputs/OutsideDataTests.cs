using IdfRaster.Cli.Tests.Maps;
using static IdfRaster.Testing.Repository;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>Real files from other people.</summary>
public sealed class OutsideDataTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [OutsideFact]
    public void KOSTRAs_other_durations_follow_within_5_percent()
    {
        static string Published(int minutes, int years) => Outside($"kostra/depth_{minutes}min_T{years}.tif");
        int[] durations = [5, 10, 15, 30, 120, 360, 720], periods = [2, 5, 10, 20, 50, 100];
        var set = MapSet.Make(
            folder, "--p1", "10=" + Published(60, 10), "--p24", "10=" + Published(1440, 10), "--p24",
            "100=" + Published(1440, 100),
            "--durations", string.Join(',', durations), "--return-periods", string.Join(',', periods), "--quantities", "depth",
            "--method", "chen-anchored");
        var errors = durations.SelectMany(minutes => periods.SelectMany(years => set.Cells($"depth_{minutes}min_T{years}.tif")
            .Zip(GdalPrograms.Cells(Published(minutes, years)))
            .Where(pair => pair.Second > 0)
            .Select(pair => Math.Abs((pair.First / pair.Second) - 1))));
        Assert.Equal(5.0, 100 * errors.Average(), 0.1);
    }

    [OutsideFact]
    public void Atlas_14_is_warned_of_until_its_unit_is_named()
    {
        string grid = Outside("atlas14-24h/I57_010yr24ha.asc");
        string[] inputs = ["--r", "0.4", "--p24", "10=" + grid, .. MapSet.OneLayer];
        Assert.Equal(["units-doubtful"], MapSet.Make(folder, inputs).Warnings.Keys);
        var (set, thousandths) = (MapSet.Make(folder, [.. inputs, "--units", "in/1000"]), GdalPrograms.Cells(grid));
        Assert.Empty(set.Warnings);
        Assert.All(set.P24, (cell, i) => Assert.Equal(thousandths[i] == -9 ? -9999 : thousandths[i] * 0.0254, cell, 1e-3));
    }

    [OutsideFact]
    public void Brazils_R_is_held_in_just_the_cells_past_the_range()
    {
        var set = MapSet.Make(folder, ["--r", Outside("brazil-r.tif"), "--p24", "10=100", .. MapSet.OneLayer]);
        long beyond = GdalPrograms.Cells(Outside("brazil-r.tif")).Count(r => r is > 0 and (< 0.1f or > 0.8f));
        Assert.Equal(new() { ["r-held-at-limit"] = beyond }, set.Warnings);
    }

    [OutsideFact]
    public void Mexicos_own_layers_serve_as_masks_and_terrain()
    {
        string[] coarse = ["mexico", "--cell-size", "2arcmin", .. MapSet.OneLayer];
        Assert.Equal(
            4,
            MapSet.Make(folder, [.. coarse, "--mask", Outside("mexico-gis/municipios.geojson")]).Warnings["polygons-repaired"]);

        var basin = MapSet.Make(
            folder, [.. coarse, "--mask", Outside("mexico-gis/Regiones_Hidrologicas_2019.shp"), "--where", "nom_rh=panuco"]);
        Assert.True(GdalPrograms.ValueAt(basin["depth_1440min_T10.tif"], 21.98, -99.01) > 0);

        var terrain = MapSet.Make(folder, [.. coarse, "--r-from-elevation", Outside("mexico-gis/dem_2min.tif")]);
        Assert.Equal(0.8, GdalPrograms.ValueAt(terrain["convectivity.tif"], 19.11, -99.76), 1e-6);
        Assert.Contains("r-held-at-limit", terrain.Warnings.Keys);

        MapSet.Refuse(folder, [.. coarse, "--r", Outside("mexico-gis/EstacionesClimatologicas.kmz")], "needs polygons");
        MapSet.Refuse(folder, [.. coarse, "--r", Outside("mexico-gis/dem_2min.tif")], "R lies between 0 and 1");
    }
}
