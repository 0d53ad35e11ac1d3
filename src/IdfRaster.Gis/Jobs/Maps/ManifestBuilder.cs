using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.MapSets;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Gis.Jobs.Maps;

/// <summary>
/// Describes a finished run. It holds no time, thread count or folder name: the same inputs give the same bytes, and a
/// published manifest tells nothing about its maker's disk.
/// </summary>
internal static class ManifestBuilder
{
    public static Manifest Build(MapPlan plan, IEnumerable<ManifestLayer> layers)
    {
        var byFile = layers.ToDictionary(layer => layer.File);
        var boundFiles = plan.BoundLayers.Select(layer => layer.FileName);
        var grid = plan.Grid;
        var extent = grid.Extent;
        return new Manifest(
            Manifest.CurrentFormat,
            new ManifestVersions(Product.Version, GdalLibrary.Version, GdalLibrary.ProjVersion),
            plan.Rainfall.Region.About,
            Settings(plan),
            new ManifestGrid(
                plan.Crs.Code ?? plan.Crs.Name, plan.Crs.Wkt, grid.Width, grid.Height, grid.CellWidth, grid.CellHeight,
                [extent.West, extent.South, extent.East, extent.North]),
            [.. ManifestInput.AllOf(plan.Rainfall, plan.Errors, plan.Files)],
            [.. layers.ExceptBy(boundFiles, layer => layer.File)],
            [.. plan.Rainfall.Warnings.All.Select(warning => ManifestWarning.Of(warning, plan.Rainfall.Warnings.Voice))])
        {
            Bounds = plan.Bounds is null ? null : Bounds(plan, byFile),
        };
    }

    private static ManifestBounds Bounds(MapPlan plan, Dictionary<string, ManifestLayer> byFile)
    {
        ManifestLayer Of(RainLayer layer, BoundSide side) => byFile[(layer with { Side = side }).FileName];
        LayerBounds Both(RainLayer layer) => new(layer.FileName, Of(layer, BoundSide.Low), Of(layer, BoundSide.High));
        return new ManifestBounds(BoundsPlan.ConfidencePercent, [.. plan.Layers.Select(Both)]);
    }

    private static ManifestSettings Settings(MapPlan plan)
    {
        var inputs = plan.Rainfall.Settings;
        var method = plan.Rainfall.Model.Method;
        var options = plan.Options;
        return new ManifestSettings(
            method.Name,
            method.Credit.English,
            method.Coefficients?.Name,
            method.Series is { } series ? Names.Of(series) : null,
            inputs.Extrapolate,
            inputs.RField,
            inputs.RBound is { } bound ? Names.Of(bound) : null,
            inputs.Units,
            inputs.DailyFactor ?? 1,
            plan.Rainfall.Provenance.DailyFactors.Single,
            plan.Rainfall.Provenance.Method.ClimateFactor,
            File.Exists(inputs.AssumeCrs) ? Path.GetFileName(inputs.AssumeCrs) : inputs.AssumeCrs,
            [.. plan.Terms.Axes.Durations.Select(duration => duration.Minutes)],
            [.. plan.Terms.Axes.Periods.Select(period => period.Years)],
            [.. options.Quantities!.Select(quantity => Names.Of(quantity))],
            Path.GetFileName(options.Mask),
            options.Where,
            options.Exact,
            Names.Of(options.Profile),
            inputs.IsohyetField,
            RFromRain: inputs.RFromRain,
            RBlendKm: plan.Rainfall.R.BlendKilometres,
            RAccount: plan.Rainfall.R.Account?.English,
            RAccountEs: plan.Rainfall.R.Account?.Spanish,
            Warming: inputs.Warming);
    }
}
