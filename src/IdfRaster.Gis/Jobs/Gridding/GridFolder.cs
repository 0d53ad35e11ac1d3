using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Surfaces;
using IdfRaster.Text;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// A folder of grids, with the region.toml that lists them. A station table gives a whole set. Isohyets come one return
/// period to a file, so their grids gather in a folder from run to run.
/// </summary>
internal sealed class GridFolder : IDisposable
{
    private const string MaskName = GridMasks.FileName;
    private const string RecordersName = "grid-recorders.csv";

    /// <summary>The earlier warnings about the surfaces that stay.</summary>
    private IReadOnlyList<GridWarning> keptWarnings = [];

    private GridCompanions earlierCompanions = new();
    private GridCompanions companions = new();
    private Message? credit;

    private GridFolder(OutputFolder output) => Output = output;

    public OutputFolder Output { get; }

    /// <summary>The earlier surfaces that stay.</summary>
    public IReadOnlyList<SurfaceRecord> Kept { get; private set; } = [];

    /// <summary>Takes the folder for a whole new set.</summary>
    public static GridFolder Replace(GridRequest request, IEnumerable<string> inputs, WarningLog warnings) =>
        Open(OutputFolder.Open(request.Folder, GridRecord.FileName, request.Map.Overwrite, inputs, warnings),
            folder => folder.credit = request.Credit);

    /// <summary>Takes the folder for the isohyets of some return periods, keeping those of the others.</summary>
    public static GridFolder Extend(
        GridRequest request, List<ReturnPeriod> periods, IEnumerable<string> inputs, WarningLog warnings) => Open(
        OutputFolder.Open(request.Folder, GridRecord.FileName, overwrite: true, inputs, warnings),
        folder => folder.KeepOthers(periods, request));

    /// <summary>Lists the gauges behind the depths.</summary>
    public void AddGauges(IEnumerable<ListedGauge> gauges) =>
        companions = companions with { Gauges = GaugeList.Stage(gauges, Output, "grid") };

    /// <summary>Lists the gauges behind R, with the R of each.</summary>
    public void AddRecorders(IEnumerable<(Gauge Gauge, double R)> recorders)
    {
        var table = new ResultTable("station", "lat", "lon", "r");
        foreach (var (gauge, r) in recorders)
        {
            table.Add(gauge.Key, Math.Round(gauge.Position.Latitude, 6), Math.Round(gauge.Position.Longitude, 6), r);
        }

        using var stream = StagedFile.Create(Output.Stage(RecordersName));
        table.WriteCsv(stream);
        companions = companions with { Recorders = RecordersName };
    }

    /// <summary>Passes the mask on to maps, unless the grids that stay were made with another, or with none.</summary>
    public void AddMask(GridTarget target)
    {
        if (target.Mask is null)
        {
            return;
        }

        string copy = Output.Scratch(MaskName);
        MaskFile.Write(target.Mask, copy);
        var box = target.Grid.Extent;
        double[] edges = [box.West, box.South, box.East, box.North];
        string? bbox = target.MaskSetsExtent ? null : string.Join(',', edges.Select(edge => NumberText.Format(edge, 12)));
        if (Kept.Count == 0 || (earlierCompanions.Bbox == bbox && IsEarlierMask(copy)))
        {
            StagedFile.Copy(copy, Output.Stage(MaskName));
            companions = companions with { Mask = MaskName, Bbox = bbox };
        }
    }

    /// <summary>Adds the region and the record, and gives everything its final name.</summary>
    public void Commit(IReadOnlyList<SurfaceRecord> made, SurfaceWarnings warnings, CancellationToken cancellation)
    {
        SurfaceRecord[] surfaces = [.. Kept.Concat(made).OrderBy(surface => surface.ReturnPeriodYr ?? double.MaxValue)];
        var region = GridRegion.Of(surfaces, companions).Over(Region.Crediting(credit));
        StagedFile.WriteAllText(Output.Stage(RegionFile.FileName), GridRegion.Write(region, surfaces));

        var record = new GridRecord(
            GridRecord.CurrentFormat, Product.Version, surfaces,
            GridWarning.Merge([.. keptWarnings, .. warnings.ToRecords(made)]))
        {
            Companions = companions,
        };
        cancellation.ThrowIfCancellationRequested();
        Output.Commit(record.ToJson());
    }

    public void Dispose() => Output.Dispose();

    private static GridFolder Open(OutputFolder output, Action<GridFolder> prepare)
    {
        try
        {
            // A user's own region.toml is in the way. Better to say so before the work than after it.
            output.Stage(RegionFile.FileName);
            var folder = new GridFolder(output);
            prepare(folder);
            return folder;
        }
        catch
        {
            output.Dispose();
            throw;
        }
    }

    private string Final(string name) => Path.Combine(Output.Path, name);

    private bool IsEarlierMask(string copy) => earlierCompanions.Mask == MaskName && File.Exists(Final(MaskName))
        && File.ReadAllBytes(Final(MaskName)).AsSpan().SequenceEqual(File.ReadAllBytes(copy));

    private void KeepOthers(List<ReturnPeriod> periods, GridRequest request)
    {
        if (!File.Exists(Final(GridRecord.FileName)))
        {
            return;
        }

        var earlier = GridRecord.Read(Final(GridRecord.FileName));
        var present = earlier.Surfaces.Where(surface => File.Exists(Final(surface.File))).ToList();
        Kept = present.FindAll(surface => surface is { Method: SurfaceRecord.Spline, Period: { } own } && !periods.Contains(own));
        earlierCompanions = earlier.Companions;
        keptWarnings = earlier.WarningsAbout(Kept);
        if (Kept.FirstOrDefault(surface => surface.DailyFactor != request.Factor()) is { } other)
        {
            throw new InputException(GridMessages.OtherDailyFactor(Final(other.File), other.DailyFactor, request.Factor()));
        }

        if (!request.Map.Overwrite)
        {
            string asWritten = GridRegion.Write(GridRegion.Of(earlier.Surfaces, earlierCompanions), earlier.Surfaces);
            RequireNothingLost([.. present.Except(Kept).Select(surface => surface.File)], asWritten);
        }

        // An .aux.xml may hold the CRS.
        var files = Kept.SelectMany(surface => surface.Layers).SelectMany(layer => new[] { layer.File, layer.File + ".aux.xml" });
        foreach (string file in files.Where(file => File.Exists(Final(file))))
        {
            Output.Carry(file);
        }
    }

    private void RequireNothingLost(string[] replaced, string regionAsWritten)
    {
        if (replaced.Length > 0)
        {
            throw new InputException(GridMessages.AlreadyHeld(Output.Path, replaced));
        }

        string region = Final(RegionFile.FileName);
        if (File.Exists(region) && File.ReadAllText(region) != regionAsWritten)
        {
            throw new InputException(GridMessages.RegionEdited(region));
        }
    }
}
