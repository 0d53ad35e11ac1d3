using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Gis.Jobs.Gridding;

/// <summary>
/// The record of a folder of grids, as grid.json holds it. Stored records must open in every later release: a new member
/// needs a default, and none may be renamed. Like a manifest, it holds no time, thread count or folder name.
/// </summary>
internal sealed record GridRecord(
    int Format, string Version, IReadOnlyList<SurfaceRecord> Surfaces, IReadOnlyList<GridWarning> Warnings)
{
    public const int CurrentFormat = 1;
    public const string FileName = GridFiles.Record;

    /// <summary>What the region passes on to maps.</summary>
    public GridCompanions Companions { get; init; } = new();

    public static GridRecord Read(string path) => StoredJson.Read<GridRecord>(path, CurrentFormat, "grid");

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, JsonText.Options)!.AsObject();

    /// <summary>The warnings that still hold when only these of its surfaces stay.</summary>
    public List<GridWarning> WarningsAbout(IReadOnlyList<SurfaceRecord> kept)
    {
        string[] files = [.. kept.Select(surface => surface.File)];
        return
        [
            .. Warnings.Select(warning => warning with { Surfaces = [.. files.Intersect(warning.Surfaces ?? files)] })
                .Where(warning => warning.Surfaces is not []),
        ];
    }
}

/// <summary>The keys of a folder's region.toml that are not grids. Null stands for one that it lacks.</summary>
/// <param name="Gauges">The file that lists the gauges behind the depths.</param>
/// <param name="Mask">The file that holds a copy of the mask.</param>
/// <param name="Bbox">The grids' extent, where the mask did not set it and so must not crop the maps.</param>
/// <param name="Recorders">The file that lists the gauges behind R.</param>
internal sealed record GridCompanions(string? Gauges = null, string? Mask = null, string? Bbox = null, string? Recorders = null);

/// <summary>A <see cref="ManifestWarning"/>, with the surfaces that it is about.</summary>
internal sealed record GridWarning(string Code, long Count, string Message, string? MessageEs = null)
{
    /// <summary>
    /// Their files. It is empty for a warning about the folder as a whole, which the next job gives again if it still holds.
    /// Release 1.0 does not have it, so each of its warnings counts as being about every surface in its record.
    /// </summary>
    public IReadOnlyList<string>? Surfaces { get; init; }

    public static GridWarning Of(ManifestWarning warning, IEnumerable<SurfaceRecord> surfaces) =>
        new(warning.Code, warning.Count, warning.Message, warning.MessageEs)
        {
            Surfaces = [.. surfaces.Select(surface => surface.File)],
        };

    /// <summary>Each warning once, with all the surfaces of its copies.</summary>
    public static List<GridWarning> Merge(IEnumerable<GridWarning> warnings) =>
    [
        .. warnings.GroupBy(warning => warning with { MessageEs = null, Surfaces = null })
            .Select(copies => copies.Last() with { Surfaces = [.. copies.SelectMany(copy => copy.Surfaces ?? []).Distinct()] }),
    ];
}

/// <summary>One gridded quantity and how it was made.</summary>
/// <param name="ReturnPeriodYr">Null for R, and for the ten-day ratio.</param>
/// <param name="Method">kriging, idw, or spline for isohyets.</param>
/// <param name="DailyFactor">The factor that its depths hold.</param>
/// <param name="MaxDistanceKm">How far it reaches from the gauges, or beyond the lines.</param>
internal sealed record SurfaceRecord(double? ReturnPeriodYr, string Method, double DailyFactor, double MaxDistanceKm)
{
    public const string Spline = "spline";

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsTenDayRatio { get; init; }

    /// <summary>Where its gauges hold different factors, <see cref="DailyFactor"/> is the greatest, and this the least.</summary>
    public double? LeastDailyFactor { get; init; }

    /// <summary>The bundled region whose pattern it follows between gauges, if any.</summary>
    public string? Background { get; init; }

    public IReadOnlyList<ManifestInput> Inputs { get; init; } = [];

    /// <summary>Its grid, and then that of its standard error or of what is far from its lines, if it has one.</summary>
    public IReadOnlyList<ManifestLayer> Layers { get; init; } = [];

    public GaugesRecord? Gauges { get; init; }

    public IsohyetsRecord? Isohyets { get; init; }

    /// <summary>What its GeoTIFFs say of where it comes from.</summary>
    internal Attribution Attribution { get; init; } = Attribution.None;

    internal Interval DailyFactors => new(LeastDailyFactor ?? DailyFactor, DailyFactor);

    internal ReturnPeriod? Period => ReturnPeriodYr is { } years ? ReturnPeriod.FromYears(years) : null;

    internal GaugeQuantity Quantity => Period is { } period
        ? GaugeQuantity.DepthAt(period)
        : IsTenDayRatio ? GaugeQuantity.TenDayRatio : GaugeQuantity.R;

    internal string Label => Quantity.Label;

    internal string File => Period is null ? $"{Label}.tif" : $"p24_{Label}.tif";

    internal string Unit => Period is null ? "ratio" : "mm";
}

/// <summary>
/// The gauges of a surface, their leave-one-out errors, and the method's parameters. Null stands for what does not apply.
/// </summary>
internal sealed record GaugesRecord(int Count, int Places)
{
    public double? MeanAbsoluteErrorPercent { get; init; }

    public double? MeanErrorPercent { get; init; }

    /// <summary>In the surface's unit.</summary>
    public double? Rmse { get; init; }

    /// <summary>The share of gauges within 1.96 standard errors of their estimate, which should be near 95.</summary>
    public double? WithinIntervalPercent { get; init; }

    /// <summary>The errors of the gauges in or near the mask alone.</summary>
    public GaugeErrors? NearMask { get; init; }

    /// <summary>The root mean square of the errors' natural logarithms, times 100.</summary>
    public double? LogErrorPercent { get; init; }

    /// <summary>The standard error of a usual gauge's depth, from the table's intervals.</summary>
    public double? SamplingErrorPercent { get; init; }

    /// <summary>For R: the correlation of its errors with those of the depths nearest 10 years.</summary>
    public double? CorrelationWithDepths { get; init; }

    public double? RangeKm { get; init; }

    /// <summary>In squared natural logarithms, as is the nugget.</summary>
    public double? Sill { get; init; }

    public double? Nugget { get; init; }

    public double? CovariateWindowKm { get; init; }

    public double? Power { get; init; }
}

/// <summary>The leave-one-out errors of some gauges. They are null when there are none.</summary>
internal sealed record GaugeErrors(int Count, double? MeanAbsoluteErrorPercent, double? MeanErrorPercent, double? Rmse);

/// <summary>The isohyets of a surface: the field or fields read, the lines and levels, and how closely it follows them.</summary>
internal sealed record IsohyetsRecord(string Field, int Lines, int Levels, double RmsMisfitMm);
