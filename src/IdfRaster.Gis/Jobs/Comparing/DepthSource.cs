using IdfRaster.Accuracy;
using IdfRaster.Frequency;
using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Tables;

namespace IdfRaster.Gis.Jobs.Comparing;

/// <summary>Observed or estimated depths: a table, or a folder of rasters.</summary>
internal sealed class DepthSource
{
    private readonly string path;
    private readonly DepthRasters? rasters;
    private readonly List<SiteDepths>? table;
    private readonly IReadOnlyList<string>? recordFiles;

    private DepthSource(string path, ObservedRecords records)
    {
        this.path = path;
        Name = Path.GetFileName(path);
        table = records.Sites;
        recordFiles = records.Files;
    }

    private DepthSource(
        string path, string? column, Setting setting, Setting columnSetting, LayerOpener opener, TableOpener tables)
    {
        this.path = path;
        string full = LocalPath.Existing(LocalPath.SplitChoice(path).File);
        Name = column ?? Path.GetFileName(full);
        if (Directory.Exists(full))
        {
            if (column is not null)
            {
                throw new InputException(ComparisonMessages.ColumnOfFolder(columnSetting, path));
            }

            rasters = new DepthRasters(full, setting, opener);
            return;
        }

        if (FileContents.HasRasterName(full))
        {
            FileContents.RefuseSeries([path]);
            throw new InputException(ComparisonMessages.LoneRaster(setting, path));
        }

        var remedy = ComparisonMessages.NameTheColumn(columnSetting);
        table = tables.Read(path, DepthTable.Shape, opened => DepthTable.Read(opened, column, remedy));
    }

    public string Name { get; }

    public Attribution Attribution => rasters?.Attribution ?? Attribution.None;

    public IEnumerable<string> Files => rasters?.Files ?? recordFiles ?? [path];

    public static DepthSource Observed(string path, string? column, LayerOpener opener, TableOpener tables) =>
        new(path, column, Setting.Observed, Setting.ObservedColumn, opener, tables);

    /// <summary>The same, or else fitted to records.</summary>
    public static DepthSource Observed(
        CompareRequest request, LayerOpener opener, TableOpener tables, CancellationToken cancellation)
    {
        if (ObservedRecords.Read(request, tables, cancellation) is { } records)
        {
            return new DepthSource(request.Observed, records);
        }

        return request.Get(Setting.MinRecordYears) is null
            ? Observed(request.Observed, request.Get(Setting.ObservedColumn), opener, tables)
            : throw new InputException(ComparisonMessages.OnlyForRecords(Setting.MinYears));
    }

    public static DepthSource Estimated(string path, string? column, LayerOpener opener, TableOpener tables) =>
        new(path, column, Setting.Estimated, Setting.EstimatedColumn, opener, tables);

    /// <summary>The table's sites, or the rasters' cells.</summary>
    public List<SiteDepths> Sites(CancellationToken cancellation) => table ?? rasters!.AtCells(cancellation);

    /// <summary>This source's depths for each of another's sites, or null.</summary>
    public IReadOnlyList<SiteDepths?> At(IReadOnlyList<SiteDepths> sites, CancellationToken cancellation)
    {
        if (rasters is null)
        {
            return SiteMatching.Match(table!, sites, path);
        }

        if (sites.Any(site => site.Position is null))
        {
            throw new InputException(ComparisonMessages.RastersNeedPositions(path));
        }

        return rasters.At([.. sites.Select(site => site.Position!.Value)], cancellation);
    }
}
