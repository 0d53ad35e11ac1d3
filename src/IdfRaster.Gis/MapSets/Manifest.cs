using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;
using IdfRaster.Methods;
using IdfRaster.Rain;

namespace IdfRaster.Gis.MapSets;

/// <summary>
/// The record of a map set, as manifest.json holds it. Stored manifests must open in every later release: a new
/// member needs a default, and none may be renamed.
/// </summary>
internal sealed record Manifest(
    int Format,
    ManifestVersions Versions,
    RegionText Region,
    ManifestSettings Settings,
    ManifestGrid Grid,
    IReadOnlyList<ManifestInput> Inputs,
    IReadOnlyList<ManifestLayer> Layers,
    IReadOnlyList<ManifestWarning> Warnings)
{
    public const int CurrentFormat = 1;
    public const string FileName = "manifest.json";
    public const string ConvectivityFile = "convectivity.tif";
    public const string QualityFile = "quality.tif";
    public const string MaskFile = "mask.geojson";

    /// <summary>The file in the set that lists the gauges behind its depths. Null where they are not known.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Gauges { get; init; }

    /// <summary>Null unless bounds were asked for.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ManifestBounds? Bounds { get; init; }

    /// <summary>The user's own classes, for the layers that have them. Null where none has.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<GivenClasses>? Classes { get; init; }

    /// <summary>Of the set's files, by name. The folder adds them as it is written. Release 1.0 has none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, string>? Sha256 { get; init; }

    /// <summary>Both bounds of every layer that has them.</summary>
    internal IEnumerable<ManifestLayer> BoundLayers => Bounds?.Layers.SelectMany(both => new[] { both.Low, both.High }) ?? [];

    /// <summary>What share of the maps' area has no values, if any has none. The flags cover all of that area.</summary>
    internal Message? Gaps =>
        Layers.FirstOrDefault(layer => layer.File == QualityFile) is { } area && area.Cells > Layers[0].Cells
        ? QualityMessages.AreaWithoutData(QualityTally.Describe(1 - ((double)Layers[0].Cells / area.Cells)))
        : null;

    /// <summary>What went into the maps.</summary>
    internal Provenance Provenance => new(
        Region,
        Settings.ToChoice(fromElevation: Inputs.Any(input => input.Setting == Setting.RFromElevation.Stored)),
        [.. Inputs.Select(Credit)]);

    public static Manifest Read(string path) => StoredJson.Read<Manifest>(path, CurrentFormat, "maps");

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, JsonText.Options)!.AsObject();

    /// <summary>Where an input records no daily factor of its own, that of the settings is its own.</summary>
    private CreditedInput Credit(ManifestInput input)
    {
        var credited = new CreditedInput(input.Setting, input.Value, input.File is null, input.Attribution);
        double most = input.DailyFactor ?? Settings.DailyFactorInDepths ?? 1;
        return credited.IsFrom(Setting.P24)
            ? credited with { DailyFactors = new Interval(input.LeastDailyFactor ?? most, most) }
            : credited;
    }
}

internal sealed record ManifestVersions(string Idfraster, string Gdal, string Proj);

/// <summary>The settings in force. Null stands for one that does not apply.</summary>
internal sealed record ManifestSettings(
    string Method,
    string MethodCredit,
    string? Coefficients,
    string? Series,
    bool Extrapolate,
    string? RField,
    string? RBound,
    string? Units,
    double DailyFactor,
    double? DailyFactorInDepths,
    double ClimateFactor,
    string? AssumeCrs,
    IReadOnlyList<double> DurationsMin,
    IReadOnlyList<double> ReturnPeriodsYr,
    IReadOnlyList<string> Quantities,
    string? Mask,
    IReadOnlyList<string> Where,
    bool Exact,
    string Profile,
    string? IsohyetField = null,
    string? Lang = null,
    bool Classified = false,
    bool RFromRain = false,
    double RBlendKm = 0,
    string? RAccount = null,
    string? RAccountEs = null,
    double? Warming = null)
{
    public MethodChoice ToChoice(bool fromElevation)
    {
        var credit = MethodCatalogue.All().FirstOrDefault(known => known.Name == Method)?.Credit;
        var bound = Enum.TryParse<ZoneBound>(RBound, ignoreCase: true, out var chosen) ? chosen : ZoneBound.Mid;
        var series = Series == "annual" ? IdfRaster.Series.Annual : IdfRaster.Series.Partial;
        return new MethodChoice(Method, credit ?? Message.Verbatim(MethodCredit), Coefficients, series)
        {
            Extrapolate = Extrapolate,
            ClimateFactor = ClimateFactor,
            Warming = Warming,
            RSource = (RFromRain, fromElevation, bound) switch
            {
                (true, _, _) => ConvectivitySource.Rain,
                (_, true, _) => ConvectivitySource.Elevation,
                (_, _, ZoneBound.Rain) => ConvectivitySource.RainInRange,
                _ => ConvectivitySource.Given,
            },
            RBound = bound,
            RAccount = Message.Given(RAccount, RAccountEs),
            BlendKilometres = RBlendKm,
        };
    }
}

/// <summary>The grid. The box is west, south, east and north, in the CRS.</summary>
internal sealed record ManifestGrid(
    string Crs, string Wkt, int Width, int Height, double CellWidth, double CellHeight, IReadOnlyList<double> Bbox);

/// <summary>A setting, the number or file name given for it, and one of the files read for it.</summary>
internal sealed record ManifestInput(string Setting, string Value, string? File, string? Sha256)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Notice { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? NoticeEs { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Source { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? SourceEs { get; init; }

    /// <summary>The one that a 24-hour depth holds, or the greatest where its gauges differ.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? DailyFactor { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? LeastDailyFactor { get; init; }

    /// <summary>What the user said of this file alone, by the keys of a region.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ReadWith { get; init; }

    internal Attribution Attribution => new(Message.Given(Notice, NoticeEs), Message.Given(Source, SourceEs));

    public ManifestInput With(CreditedInput? input) => this with
    {
        Notice = input?.Attribution.Notice?.English,
        NoticeEs = input?.Attribution.Notice?.Spanish,
        Source = input?.Attribution.Source?.English,
        SourceEs = input?.Attribution.Source?.Spanish,
        DailyFactor = input?.DailyFactors?.Most,
        LeastDailyFactor = input?.DailyFactors is { Single: null } factors ? factors.Least : null,
    };

    public static ManifestInput Of(string setting, string given, string path) =>
        new(setting, Path.GetFileName(given), Path.GetFileName(path), Checksum.Of(path));

    /// <summary>The numbers that some rain and its errors were given as, and then these files.</summary>
    public static IEnumerable<ManifestInput> AllOf(
        Rainfall rainfall, InputErrors? errors, IEnumerable<(string Setting, string Path)> files)
    {
        var inputs = rainfall.Provenance.Inputs.DistinctBy(input => input.Setting).ToList();
        foreach (var number in inputs.Where(input => input.IsNumber))
        {
            yield return new ManifestInput(number.Setting, number.Value, null, null).With(number);
        }

        foreach (var (setting, percentage) in (errors?.Stated ?? []).Where(error => error.Field.Layer is null))
        {
            yield return new ManifestInput(setting, percentage.Source, null, null);
        }

        foreach (var (setting, path) in files)
        {
            var input = inputs.Find(known => known.Setting == setting);
            yield return Of(setting, input?.Value ?? path, path).With(input) with { ReadWith = OwnSettings(rainfall, setting) };
        }
    }

    /// <summary>A CRS may be the path of a file, which differs between copies of a study.</summary>
    private static string? OwnSettings(Rainfall rainfall, string setting)
    {
        int index = rainfall.Provenance.Inputs.ToList().FindIndex(input => input.Setting == setting);
        if (index < 0 || rainfall.Fields[index].Layer is not { } layer)
        {
            return null;
        }

        var own = rainfall.Settings.Choices.Get(Settings.Setting.PerFile).Of(layer.Name);
        return own.Settings.Any() ? FileEntry.TextOf(SettingPaths.Move(own, (_, path) => Path.GetFileName(path))) : null;
    }
}

/// <summary>A layer: its quantity is depth, intensity, convectivity or quality. Cells are those with data.</summary>
internal sealed record ManifestLayer(
    string File,
    string Quantity,
    double? DurationMin,
    double? ReturnPeriodYr,
    string Unit,
    double Min,
    double Max,
    double Mean,
    double Stddev,
    long Cells)
{
    public static ManifestLayer Of(string file, string quantity, string unit, LayerStatistics statistics) => new(
        file, quantity, null, null, unit, statistics.Range.Least, statistics.Range.Most,
        statistics.Mean, statistics.Deviation, statistics.Count);
}

/// <summary>A warning as JSON holds it. Its message is always in English; files of release 1.0 lack the Spanish one.</summary>
internal sealed record ManifestWarning(string Code, long Count, string Message, string? MessageEs = null)
{
    internal Message Text => Messages.Message.Given(Message, MessageEs) ?? Messages.Message.Verbatim("");

    public static ManifestWarning Of(Warning warning, Voice voice) =>
        new(warning.Code, warning.Count, warning.Message, warning.Text.In(voice.In(Language.Spanish)));
}
