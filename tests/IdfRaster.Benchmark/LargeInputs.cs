namespace IdfRaster.Benchmark;

/// <summary>What the largest inputs cost in memory: a logger's long record, and a mask drawn in great detail.</summary>
internal sealed class LargeInputs(Bench bench)
{
    private const int Years = 10;
    private const int Vertices = 500_000;

    public void Run()
    {
        string geoJson = WriteMask();
        string[] masks = [geoJson, Convert(geoJson, ".shp"), Convert(geoJson, ".gpkg")];
        Job WithMask(string mask) => bench.Tool(
            $"point, basin of {Vertices:N0} vertices, {Path.GetExtension(mask)}", "point", "mexico", "--basin", mask);
        Job[] jobs =
        [
            bench.Tool($"fit, {Years} years of 1-minute rain", "fit", WriteRain(), "--min-years", "10", "--out", "OUT/fits.csv"),
            .. masks.Select(WithMask),
            bench.Maps($"maps, mask of {Vertices:N0} vertices", "--mask", geoJson, "--durations", "60"),
        ];
        Job.RunInTurn(1, jobs);
    }

    private static string Convert(string mask, string extension)
    {
        string path = Path.ChangeExtension(mask, extension);
        GdalPrograms.Run("ogr2ogr", path, mask);
        return path;
    }

    /// <summary>A bucket of 0.2 mm, under showers that begin about every third day and last about an hour.</summary>
    private static IEnumerable<string> Readings()
    {
        var random = new Random(1);
        var start = new DateTime(2010, 1, 1);
        double wetness = 0;
        for (var time = start; time < start.AddYears(Years); time = time.AddMinutes(1))
        {
            if (random.Next(wetness > 0 ? 60 : 4000) == 0)
            {
                wetness = wetness > 0 ? 0 : random.NextDouble();
            }

            double tips = Math.Floor(-wetness * Math.Log(1 - random.NextDouble()));
            yield return $"{time:yyyy-MM-dd HH:mm},{Math.Abs(0.2 * tips):F1}";
        }
    }

    private string WriteRain()
    {
        string path = Path.Combine(bench.Work, "minutes.csv");
        File.WriteAllLines(path, Readings().Prepend("time,rain_mm"));
        return path;
    }

    /// <summary>One polygon with a ragged shore, about 400 km across, on the central plateau.</summary>
    private string WriteMask()
    {
        var random = new Random(1);
        string Vertex(int index)
        {
            double angle = 2 * Math.PI * index / Vertices;
            double radius = 2 + (0.2 * Math.Sin(40 * angle)) + (0.0001 * random.NextDouble());
            return $"[{-101 + (radius * Math.Cos(angle)):F7},{22 + (radius * Math.Sin(angle)):F7}]";
        }

        string[] ring = [.. Enumerable.Range(0, Vertices).Select(Vertex)];
        string path = Path.Combine(bench.Work, "shore.geojson");
        File.WriteAllText(path, $$$"""
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Shore"},
            "geometry": {"type": "Polygon", "coordinates": [[{{{string.Join(',', ring)}}},{{{ring[0]}}}]]} }]}
            """);
        return path;
    }
}
