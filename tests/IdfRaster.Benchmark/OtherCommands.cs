namespace IdfRaster.Benchmark;

/// <summary>The commands around <c>maps</c>. Jobs that need other people's data are left out when it is absent.</summary>
internal sealed class OtherCommands(Bench bench)
{
    private static readonly string Terrain = Repository.Outside("mexico-gis/dem_2min.tif");

    /// <summary>What pooling costs, on a table of maxima, where no reading of daily files hides it.</summary>
    public void Fits()
    {
        string[] fit = ["fit", SyntheticMaxima.Write(5000, Path.Combine(bench.Work, "maxima.csv")), "--out", "OUT/fits.csv"];
        var plain = bench.Tool("fit, 5,000 gauges' maxima, at the site", [.. fit, "--fit", "at-site"]);
        var regional = bench.Tool("fit, 5,000 gauges' maxima", fit);
        Job.RunInTurn(Bench.Rounds, plain, regional);
        Console.WriteLine($"- The regional fit: {regional.Seconds / plain.Seconds:F2} times as long");
    }

    /// <summary>The commands before and after <c>maps</c>.</summary>
    public void Others()
    {
        var maps = bench.Maps("maps");
        string lines = Path.Combine(bench.Work, "isohyets.gpkg");
        GdalPrograms.Run("gdal_contour -q -a depth -i 25", Path.Combine(Bench.Mexico, "p24_T100.tif"), lines);
        string[] nationalGrid = ["--cell-size", "30arcsec", "--bbox", "-118.5,14.5,-86.5,33", "--out", "OUT"];
        List<Job> jobs =
        [
            maps,
            bench.Tool(
                "grid, national isohyets", ["grid", lines, "--field", "depth", "--return-period", "100", .. nationalGrid]),
        ];
        if (Directory.Exists(Repository.OutsideFolder))
        {
            string gauges = Repository.Outside("mexico-station-return-levels.csv");
            jobs.Add(bench.Tool("grid, 2,374 gauges", ["grid", gauges, .. nationalGrid]));
            jobs.Add(bench.Tool("grid, 2,374 gauges and terrain", ["grid", gauges, "--covariate", Terrain, .. nationalGrid]));
            string files = StationFiles.Multiply(5000, Path.Combine(bench.Work, "smn"));
            jobs.Add(bench.Tool("fit, 5,000 SMN files", "fit", files, "--out", "OUT/fits.csv"));
            jobs.Add(bench.Tool(
                "zones, 2,469 municipalities",
                "zones", maps.Output, "--polygons", Repository.Outside("mexico-gis/municipios.geojson"), "--id", "id", "--out",
                "OUT/zones.csv"));
        }

        Job.RunInTurn(1, [.. jobs]);
    }
}
