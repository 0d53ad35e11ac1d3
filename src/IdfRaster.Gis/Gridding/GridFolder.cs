using IdfRaster.Gis.Maps;
using IdfRaster.Gis.Outputs;
using IdfRaster.Gis.Regions;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gridding;

/// <summary>What a run of <c>grid</c> made.</summary>
/// <param name="Record">The whole folder's record.</param>
/// <param name="Kept">The surfaces in it that earlier runs made.</param>
/// <param name="Target">This run's grid.</param>
/// <param name="Worst">The gauges that disagree most with their neighbours, for one quantity.</param>
internal sealed record GridResult(GridRecord Record, IReadOnlyList<SurfaceRecord> Kept, GridTarget Target, IReadOnlyList<GaugeCheck> Worst);

/// <summary>
/// A folder of grids, with the region.toml that lists them. A station table gives a whole set. Isohyets come one return
/// period to a file, so their grids gather in a folder from run to run.
/// </summary>
internal sealed class GridFolder : IDisposable
{
    private readonly IReadOnlyList<ManifestWarning> earlierWarnings = [];

    private GridFolder(OutputFolder output) => Output = output;

    private GridFolder(OutputFolder output, IReadOnlyList<SurfaceRecord> kept, IReadOnlyList<ManifestWarning> warnings)
        : this(output) => (Kept, earlierWarnings) = (kept, warnings);

    public OutputFolder Output { get; }

    /// <summary>The earlier surfaces that stay.</summary>
    public IReadOnlyList<SurfaceRecord> Kept { get; } = [];

    /// <summary>Takes the folder for a whole new set.</summary>
    public static GridFolder Replace(string path, bool overwrite, IEnumerable<string> inputs) =>
        new(OutputFolder.Open(path, GridRecord.FileName, overwrite, inputs));

    /// <summary>Takes the folder for the isohyets of some return periods, keeping those of the others.</summary>
    public static GridFolder Extend(string path, IReadOnlyList<ReturnPeriod> periods, GridSettings settings, IEnumerable<string> inputs)
    {
        var output = OutputFolder.Open(path, GridRecord.FileName, overwrite: true, inputs);
        try
        {
            string file = Path.Combine(output.Path, GridRecord.FileName);
            if (!File.Exists(file))
            {
                return new GridFolder(output);
            }

            var earlier = GridRecord.Read(file);
            var kept = earlier.Surfaces.Where(surface => surface is { Method: SurfaceRecord.Spline, Period: { } period }
                && !periods.Contains(period) && File.Exists(Path.Combine(output.Path, surface.File))).ToList();
            CheckExtendable(output.Path, earlier, kept, settings);
            kept.ForEach(surface => File.Copy(Path.Combine(output.Path, surface.File), output.Stage(surface.File)));
            return new GridFolder(output, kept, kept.Count > 0 ? earlier.Warnings : []);
        }
        catch
        {
            output.Dispose();
            throw;
        }
    }

    /// <summary>Adds the region and the record, and gives everything its final name.</summary>
    public GridRecord Commit(IEnumerable<SurfaceRecord> made, WarningLog warnings, CancellationToken cancellation)
    {
        SurfaceRecord[] surfaces = [.. Kept.Concat(made).OrderBy(surface => surface.ReturnPeriodYr ?? double.MaxValue)];
        File.WriteAllText(Output.Stage(RegionFile.FileName), RegionOf(surfaces));

        // Every warning about isohyets names their file, so those about a file that is gone can go too.
        var stillTrue = earlierWarnings.Where(warning => Kept.Any(surface =>
            surface.Inputs is [var source, ..] && warning.Message.Contains(source.Value, StringComparison.Ordinal)));
        var all = stillTrue.Union(warnings.All.Select(warning => new ManifestWarning(warning.Code, warning.Count, warning.Message)));
        var record = new GridRecord(GridRecord.CurrentFormat, Product.Version, surfaces, [.. all]);
        cancellation.ThrowIfCancellationRequested();
        Output.Commit(record.ToJson());
        return record;
    }

    public void Dispose() => Output.Dispose();

    private static void CheckExtendable(string folder, GridRecord earlier, List<SurfaceRecord> kept, GridSettings settings)
    {
        if (kept.Find(surface => surface.DailyFactor != settings.Factor) is { } other)
        {
            throw new InputException(
                $"{other.File} in {folder} holds a daily factor of {NumberText.Format(other.DailyFactor)}, and the new grids would hold "
                + $"{NumberText.Format(settings.Factor)}. Give the same --daily-factor, or grid all the return periods again in one command.");
        }

        string region = Path.Combine(folder, RegionFile.FileName);
        string[] replaced = [.. earlier.Surfaces.Except(kept).Select(surface => surface.File)
            .Where(name => File.Exists(Path.Combine(folder, name)))];
        if (!settings.Map.Overwrite && replaced.Length > 0)
        {
            throw new InputException($"{folder} already holds {Names.List(replaced)}. Add --overwrite to replace them, or choose another folder.");
        }

        if (!settings.Map.Overwrite && File.Exists(region) && File.ReadAllText(region) != RegionOf(earlier.Surfaces))
        {
            throw new InputException($"{region} was edited, and would be written anew. Keep a copy of your changes, then add --overwrite.");
        }
    }

    private static string RegionOf(IReadOnlyList<SurfaceRecord> surfaces)
    {
        var depths = surfaces.Where(surface => surface.Period is not null).ToList();
        List<string> lines = [$"# Written by 'idfraster grid'. {GridRecord.FileName} says how.", $"format = {RegionFile.Format}"];
        lines.AddRange(surfaces.Except(depths).Select(r => $"r = \"{r.File}\""));
        if (depths.Count > 0)
        {
            double factor = depths[0].DailyFactor;
            lines.Add("");
            lines.Add(factor == 1 ? "# In mm. No daily factor was applied." : $"# In mm. They already hold the daily factor of {NumberText.Format(factor)}.");
            lines.Add("[p24]");
            lines.AddRange(depths.Select(surface => $"{surface.Label[1..]} = \"{surface.File}\""));
        }

        return string.Join('\n', lines) + "\n";
    }
}
