using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>
/// Compares a map set with an earlier one: a layer of percent change for each rain that both have, and the changes by area.
/// </summary>
internal static class ChangeJob
{
    private const string NotComparedCode = "not-compared";

    public static ChangeResult Run(ChangeRequest request, JobContext context)
    {
        var maps = request.Maps;
        var areas = new ComparedAreas(request);
        var pairs = Pair(maps, request.Earlier, context.Warnings);
        var profile = Names.Choose<TiffProfile>(maps.Manifest.Settings.Profile, ChangeJobMessages.ProfileIn(Manifest.FileName));
        var format = new RasterWriter.Format(CellType.Float32, Precision.Compact, profile);
        var compared = new Comparison[pairs.Count];
        context.Workers(request.Threads).Run(
            ChangeJobMessages.Comparing,
            pairs.Count,
            thread => new RasterWriter(maps.Grid, maps.Crs, format, request.Folder.Scratch($"change-{thread}.tif")),
            (writer, index, stop) => compared[index] = Compare(request, areas, pairs[index], writer, stop));

        long uncompared = compared.Max(comparison => comparison.UncomparedCells);
        context.Warnings.Add(NotComparedCode, ChangeJobMessages.CellsNotCompared(uncompared), uncompared);
        if (GridsDiffer(maps, request.Earlier))
        {
            context.Warnings.Add("grids-differ", ChangeJobMessages.GridsDiffer);
        }

        var changes = ChangeResult.Sorted(compared.SelectMany(comparison => comparison.Changes));
        return new ChangeResult([.. compared.Select(comparison => comparison.Layer)], [.. changes]);
    }

    /// <summary>Depth and intensity change by the same percent, so each duration and return period is compared once.</summary>
    private static List<Versions> Pair(MapFolder maps, MapFolder earlier, WarningLog warnings)
    {
        static (double?, double?) Rain(ManifestLayer layer) => (layer.DurationMin, layer.ReturnPeriodYr);
        ManifestLayer[] layers = [.. maps.RainLayers.DistinctBy(Rain)];
        List<Versions> pairs =
            [.. layers.Join(earlier.RainLayers.DistinctBy(Rain), Rain, Rain, (now, before) => new Versions(now, before))];
        if (pairs.Count == 0)
        {
            var settings = earlier.Manifest.Settings;
            throw new InputException(
                ChangeJobMessages.NoRainInCommon(earlier.Path, maps.Path, settings.DurationsMin, settings.ReturnPeriodsYr));
        }

        string[] lone = [.. layers.Except(pairs.Select(pair => pair.Now)).Select(layer => layer.File)];
        warnings.Add(NotComparedCode, ChangeJobMessages.LayersNotCompared(lone), lone.Length);
        return pairs;
    }

    private static bool GridsDiffer(MapFolder maps, MapFolder earlier)
    {
        var now = maps.Grid;
        var before = earlier.Grid;
        double stretch = Math.Abs((now.CellWidth / before.CellWidth) - 1) + Math.Abs((now.CellHeight / before.CellHeight) - 1);
        double[] offsets = [before.ColumnAt(now.Extent.West), before.RowAt(now.Extent.North)];
        bool isShifted = offsets.Any(offset => Math.Abs(offset - Math.Round(offset)) > 1e-3);
        return !maps.Crs.IsSameAs(earlier.Crs) || stretch > 1e-6 || isShifted;
    }

    /// <summary>Takes a layer's values to depths, so that a set of depths can be compared with one of intensities.</summary>
    private static double DepthEach(ManifestLayer layer) =>
        layer.Quantity == Names.Of(Quantity.Intensity) ? 1 / Duration.FromMinutes(layer.DurationMin!.Value).IntensityOf(1) : 1;

    private static Comparison Compare(
        ChangeRequest request, ComparedAreas areas, Versions versions, RasterWriter writer, CancellationToken stop)
    {
        var (maps, earlier, folder) = request;
        var (now, before) = versions;
        using var current = maps.Open(now);
        using var previous = earlier.Open(before);
        var pair = new LayerPair(maps, current, earlier, previous, DepthEach(before) / DepthEach(now));
        ChangeTally[] tallies = [.. Enumerable.Range(0, areas.Count).Select(_ => new ChangeTally(maps.Grid, maps.Crs))];
        var tallied = new HashSet<Window>();
        void Read(Window tile, Span<float> percents)
        {
            if (pair.Read(tile, percents) && tallied.Add(tile))
            {
                Tally(tile, areas, pair, tallies);
            }
        }

        var duration = Duration.FromMinutes(now.DurationMin!.Value);
        var period = ReturnPeriod.FromYears(now.ReturnPeriodYr!.Value);
        string file = $"change/change_{duration.Label}_{period.Label}.tif";
        var label = DerivedLabel.Of(current, $"Change in the rainfall of {duration}, return period {period}", "%");
        var statistics = writer.Write(folder.Stage(file), label, Read, stop);
        if (statistics.Count == 0)
        {
            throw new InputException(ChangeJobMessages.NoCellInCommon(earlier.Path, maps.Path));
        }

        var entry = ManifestLayer.Of(file, ChangeLayer.Quantity, "%", statistics) with
        {
            DurationMin = now.DurationMin,
            ReturnPeriodYr = now.ReturnPeriodYr,
        };
        var changes = Enumerable.Range(0, areas.Count)
            .Where(area => !tallies[area].IsEmpty)
            .Select(area => tallies[area].Result(area, areas.NameOf(area), now));
        return new Comparison(new ChangeLayer(entry, statistics), [.. changes], now.Cells - entry.Cells);
    }

    private static void Tally(Window tile, ComparedAreas areas, LayerPair pair, ChangeTally[] tallies)
    {
        foreach (var (area, run) in areas.RunsIn(tile))
        {
            var (row, column, length) = run;
            int first = (row * tile.Width) + column;
            tallies[area].Add(
                tile.Column + column, tile.Row + row, pair.Before.Slice(first, length), pair.Now.Slice(first, length));
        }
    }

    /// <summary>The layers of one duration and return period, in the newer set and in the earlier one.</summary>
    private sealed record Versions(ManifestLayer Now, ManifestLayer Before);

    /// <summary>What one pair of layers gives.</summary>
    private sealed record Comparison(ChangeLayer Layer, IReadOnlyList<AreaChange> Changes, long UncomparedCells);
}
