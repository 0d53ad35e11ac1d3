using IdfRaster.Gis.Depths;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Layers;
using IdfRaster.Text;

namespace IdfRaster.Gis.Regions;

/// <summary>Finds and reads a region.toml.</summary>
internal sealed class RegionFile
{
    public const string FileName = "region.toml";
    public const int Format = 1;

    private static readonly string[] AttributionKeys =
    [
        "r_notice", "r_notice_es", "r_source", "r_source_es", "p24_notice", "p24_notice_es", "p24_source", "p24_source_es",
    ];

    private readonly Dictionary<string, string> attributions = [];
    private readonly string folder;
    private readonly Dictionary<string, Action<string>> setters;
    private readonly Dictionary<ReturnPeriod, string> p24 = [];
    private readonly Dictionary<ReturnPeriod, string> p1 = [];
    private RegionText about = new();
    private RainfallInputs inputs = new();
    private MapOptions map = new();

    private RegionFile(string path)
    {
        folder = Path.GetDirectoryName(path)!;
        setters = new()
        {
            ["format"] = _ => { },
            ["name"] = text => about = about with { Name = text },
            ["name_es"] = text => about = about with { NameEs = text },
            ["notice"] = text => about = about with { Notice = text },
            ["notice_es"] = text => about = about with { NoticeEs = text },
            ["sources"] = text => about = about with { Sources = text },
            ["sources_es"] = text => about = about with { SourcesEs = text },
            ["r"] = text => inputs = inputs with { R = ROrPath(text) },
            ["recorders.gauges"] = text => SetRecorders(own => own with { Gauges = Resolve(text) }),
            ["recorders.r"] = text => SetRecorders(own => own with { Grid = Resolve(text) }),
            ["r_blend"] = text => inputs = inputs with { RBlend = text },
            ["r_from_rain"] = text => inputs = inputs with { RFromRain = ParseFlag(text, "r_from_rain") },
            ["r_field"] = text => inputs = inputs with { RField = text },
            ["r_bound"] = text => inputs = inputs with { RBound = Names.Choose<ZoneBound>(text, Key("r_bound")) },
            ["r_from_elevation"] = text => inputs = inputs with { RFromElevation = NumberOrPath(text) },
            ["gauges"] = text => inputs = inputs with { Gauges = Resolve(text) },
            ["isohyet_field"] = text => inputs = inputs with { IsohyetField = text },
            ["units"] = text => inputs = inputs with { Units = text },
            ["daily_factor"] = text => inputs = inputs with { DailyFactor = NumberText.Parse(text, Key("daily_factor")) },
            ["climate_factor"] = text => inputs = inputs with { ClimateFactor = NumberText.Parse(text, Key("climate_factor")) },
            ["assume_crs"] = text => inputs = inputs with { AssumeCrs = CodeOrPath(text) },
            ["method"] = text => inputs = inputs with { Method = text },
            ["coefficients"] = text =>
                inputs = inputs with { Coefficients = CoefficientFile.BuiltIn(text) is null ? Resolve(text) : text },
            ["series"] = text => inputs = inputs with { Series = Names.Choose<Series>(text, Key("series")) },
            ["extrapolate"] = text => inputs = inputs with { Extrapolate = ParseFlag(text, "extrapolate") },
            ["durations"] = text => inputs = inputs with { Durations = ListText.Parse(text, Key("durations"), Duration.Parse) },
            ["return_periods"] = text =>
                inputs = inputs with { ReturnPeriods = ListText.Parse(text, Key("return_periods"), ReturnPeriod.Parse) },
            ["quantities"] = text => map = map with { Quantities = ListText.Parse(text, Key("quantities"), ParseQuantity) },
            ["crs"] = text => map = map with { Crs = CodeOrPath(text) },
            ["cell_size"] = text => map = map with { CellSize = text },
            ["bbox"] = text => map = map with { Bbox = text },
            ["mask"] = text => map = map with { Mask = NameOrPath(text) },
            ["where"] = text => map = map with { Where = text.Split(';', StringSplitOptions.RemoveEmptyEntries) },
        };
        foreach (string key in new[] { ErrorKeys.R, ErrorKeys.Correlation })
        {
            setters[$"recorders.{key}"] =
                text => SetRecorders(own => own with { Errors = ErrorKeys.Add(own.Errors, key, text, Resolve) });
        }

        foreach (string key in AttributionKeys)
        {
            setters[key] = text => attributions[key] = text;
        }
    }

    /// <summary>Reads a region from a file, from a folder that holds one, or by its bundled name, in that order.</summary>
    public static Region Read(string name, WarningLog warnings)
    {
        string path = Find(name, warnings);
        var settings = TomlSettings.Read(path);
        TomlSettings.CheckFormat(settings, path, Format);
        var file = new RegionFile(path);
        var seen = new HashSet<string>();
        foreach (var (key, value, place) in settings)
        {
            if (!seen.Add(key))
            {
                throw new InputException(RegionMessages.At(place, RegionMessages.KeySetTwice(key)));
            }

            try
            {
                file.Apply(key, value);
            }
            catch (InputException error)
            {
                throw new InputException(RegionMessages.At(place, error.Text), error);
            }
        }

        return new Region(path, file.about, file.inputs with { P24 = file.p24, P1 = file.p1 }, file.map)
        {
            OfR = file.AttributionOf("r"),
            OfDailyDepths = file.AttributionOf("p24"),
        };
    }

    /// <summary>Errors in the file name its own keys, whatever the front end calls those settings.</summary>
    private static Message Key(string key) => Message.Verbatim(key);

    private static bool ParseFlag(string text, string key) => Names.Choose(text, Key(key), [("true", true), ("false", false)]);

    private static Quantity ParseQuantity(string name) => Names.Choose<Quantity>(name, Key("quantities"));

    private static string Find(string name, WarningLog warnings)
    {
        string given = LocalPath.Full(name);
        string? bundled = BundledRegions.FileOf(name);

        // Notepad adds .txt unasked, and Explorer hides it.
        string[] places = [Path.Combine(given, FileName), Path.Combine(given, FileName + ".txt"), given, given + ".txt"];
        if (places.FirstOrDefault(File.Exists) is not { } own)
        {
            return bundled ?? throw new InputException(
                RegionMessages.NotFound(name, BundledRegions.All, Names.Suggest(name, BundledRegions.All)));
        }

        if (bundled is not null)
        {
            warnings.Add("region-shadowed", RegionMessages.Shadowed(name, own));
        }

        if (Path.GetExtension(own).ToLowerInvariant() is not (".toml" or ".txt"))
        {
            throw new InputException(RegionMessages.NotARegionFile(name));
        }

        return own;
    }

    private void Apply(string key, string value)
    {
        if (key.Split('.', 2) is [("p24" or "p1") and string table, string years])
        {
            AddDepth(table, years, value);
        }
        else if (setters.TryGetValue(key, out var set))
        {
            set(value);
        }
        else if (ErrorKeys.Has(key))
        {
            inputs = inputs with { Errors = ErrorKeys.Add(inputs.Errors, key, value, Resolve) };
        }
        else if (key is "p24" or "p1")
        {
            throw new InputException(RegionMessages.DepthWithoutPeriod(key));
        }
        else
        {
            var suggestion = Names.Suggest(key.Split('.')[0], [.. setters.Keys, .. ErrorKeys.All, "p24", "p1"]);
            throw new InputException(RegionMessages.UnknownKey(key, suggestion));
        }
    }

    private void AddDepth(string table, string years, string value)
    {
        if (setters.ContainsKey(years))
        {
            throw new InputException(RegionMessages.KeyAmongPeriods(years, table));
        }

        var period = ReturnPeriod.Parse(years);
        var depths = table == "p24" ? p24 : p1;
        if (!depths.TryAdd(period, NumberOrPath(value)))
        {
            throw new InputException(RegionMessages.PeriodTwice(table, period));
        }
    }

    private Attribution AttributionOf(string input) =>
        Attribution.Read(key => attributions.GetValueOrDefault($"{input}_{key}"));

    private void SetRecorders(Func<Recorders, Recorders> change) =>
        inputs = inputs with { Recorders = change(inputs.Recorders ?? new Recorders()) };

    private string ROrPath(string text) => RWords.IsFile(text, folder) ? Resolve(text) : text;

    private string NameOrPath(string text) => BundledRegions.IsMeant(text, Path.Combine(folder, text)) ? text : Resolve(text);

    private string NumberOrPath(string text) => NumberText.TryParse(text, out _) || NumberText.IsAmbiguous(text)
        ? text
        : Resolve(text);

    private string CodeOrPath(string text) => text.EndsWith(".prj", StringComparison.OrdinalIgnoreCase) ? Resolve(text) : text;

    private string Resolve(string path) => TomlSettings.Resolve(folder, path);
}
