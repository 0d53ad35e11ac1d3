using IdfRaster.Arithmetic;
using IdfRaster.Gis.Jobs.Changes;
using IdfRaster.Gis.MapSets;

namespace IdfRaster.Studies.Styles;

/// <summary>
/// How a layer is named and coloured. It depends on the manifest alone, so a GIS and the web atlas show the same
/// classes.
/// </summary>
internal sealed record Theme(ManifestLayer Layer, string Title, string Subtitle, Legend Legend)
{
    public const string Depth = "depth";
    public const string Intensity = "intensity";
    public const string Convectivity = "convectivity";
    public const string Flags = "quality";
    public const string Change = ChangeLayer.Quantity;

    /// <summary>A zone with R = 0.45 is stored as 0.45001, and must still fall in the class that ends at 0.45.</summary>
    private const double RSlack = 1e-4;

    /// <summary>A sheet's own classes span at least this share of its rain, lest a trifle look like a great contrast.</summary>
    private const double LeastSpread = 0.25;

    /// <summary>The layer's file name without its folder and extension.</summary>
    public string Id => Path.GetFileNameWithoutExtension(Layer.File);

    /// <summary>The title and the subtitle on one line.</summary>
    public string Caption => $"{Title}. {Subtitle}";

    public bool IsRain => Layer.Quantity is Depth or Intensity;

    /// <summary>The themes of a set's layers, in their order, with any classes that the user gave.</summary>
    public static List<Theme> Of(Manifest manifest, Language language) =>
        [.. Of(manifest.Layers, language).Select(theme => theme.With(manifest.Classes))];

    /// <summary>
    /// The themes of layers, in their order. All return periods of one quantity and duration share a legend, unless the rain
    /// varies so little across the area that even the best of them would then show no pattern.
    /// </summary>
    public static List<Theme> Of(IReadOnlyList<ManifestLayer> layers, Language language)
    {
        var shared = Shared(layers, language);
        return OpeningLayer.ShowsPattern(shared) ? shared : shared.ConvertAll(theme => theme.WithOwnClasses(language));
    }

    /// <summary>The same, where return periods share a legend in any case.</summary>
    public static List<Theme> Shared(IReadOnlyList<ManifestLayer> layers, Language language)
    {
        var legends = layers.GroupBy(layer => (layer.Quantity, layer.DurationMin))
            .ToDictionary(group => group.Key, group => LegendOf([.. group], language));
        return [.. layers.Select(layer => new Theme(
            layer, TitleOf(layer).In(language), SubtitleOf(layer).In(language), legends[(layer.Quantity, layer.DurationMin)]))];
    }

    /// <summary>The same in the user's classes, if some of these are for its layer.</summary>
    public Theme With(IEnumerable<GivenClasses>? given)
    {
        var own = given?.FirstOrDefault(classes => classes.Layer == Layer.File);
        return own is null ? this : this with { Legend = Legend.With(own, Ramp.For(Layer.Quantity)) };
    }

    /// <summary>The same with classes fitted to its rain alone. Shared ones leave the ends of a series few colours.</summary>
    public Theme WithOwnClasses(Language language)
    {
        if (!IsRain || Legend.IsGiven)
        {
            return this;
        }

        var own = LegendOf([Layer], language);
        if (own.Breaks.Count == 0 || Layer.Max - Layer.Min >= LeastSpread * Layer.Mean)
        {
            return this with { Legend = own };
        }

        double middle = (Layer.Min + Layer.Max) / 2;
        var widened = new Interval(middle * (1 - (LeastSpread / 2)), middle * (1 + (LeastSpread / 2)));
        var ramp = Ramp.For(Layer.Quantity);
        return this with { Legend = Legend.Of(own.Title, own.Unit, ClassBreaks.Even(widened), widened, ramp) };
    }

    /// <summary>What a GIS lists it as, such as <c>Depth 24 h, T = 100 years</c>.</summary>
    public string ShortName(Language language) => Layer is { DurationMin: { } minutes, ReturnPeriodYr: { } years }
        ? $"{Legend.Title} {Figures.ShortDuration(minutes)}, {StyleMessages.ShortPeriod(years).In(language)}"
        : Title;

    /// <summary>A layer's <see cref="Caption"/>, for a reader whose language may be another.</summary>
    public static Message CaptionOf(ManifestLayer layer) => Message.Join(". ", [TitleOf(layer), SubtitleOf(layer)]);

    private static Message NameOf(string quantity) => quantity switch
    {
        Depth => StyleMessages.Depth,
        Intensity => StyleMessages.Intensity,
        Convectivity => StyleMessages.Convectivity,
        Flags => StyleMessages.Quality,
        Change => StyleMessages.Change,
        _ => Message.Verbatim(quantity),
    };

    private static Message TitleOf(ManifestLayer layer) => (layer.Quantity, layer.DurationMin) switch
    {
        (Depth, { } minutes) => StyleMessages.DepthTitle(Figures.Duration(minutes)),
        (Intensity, { } minutes) => StyleMessages.IntensityTitle(Figures.Duration(minutes)),
        (Change, { } minutes) => StyleMessages.ChangeTitle(Figures.Duration(minutes)),
        (Convectivity, _) => StyleMessages.ConvectivityTitle,
        (Flags, _) => StyleMessages.QualityTitle,
        _ => Message.Verbatim(layer.Quantity),
    };

    private static Message SubtitleOf(ManifestLayer layer) => layer switch
    {
        { ReturnPeriodYr: { } years } => StyleMessages.PeriodSubtitle(years),
        { Quantity: Convectivity } => StyleMessages.ConvectivitySubtitle,
        { Quantity: Flags } => StyleMessages.QualitySubtitle,
        _ => Message.Verbatim(""),
    };

    private static Legend LegendOf(ManifestLayer[] layers, Language language)
    {
        string quantity = layers[0].Quantity;
        string unit = layers[0].Unit;
        string name = NameOf(quantity).In(language);
        var ramp = Ramp.For(quantity);
        var range = new Interval(layers.Min(layer => layer.Min), layers.Max(layer => layer.Max));
        return quantity switch
        {
            Flags => QualityFlag.LegendOf(name, language),
            Change => Legend.Of(name, unit, ClassBreaks.AroundZero(layers.Max(Reach)), range, ramp),
            Convectivity => Legend.Of(name, "", ClassBreaks.Even(range with { Most = range.Most - RSlack }), range, ramp, RSlack),
            _ => Legend.Of(name, unit, RainBreaks(layers, range), range, ramp),
        };
    }

    /// <summary>A few extreme cells must not take classes from the rest: the open classes at the ends hold them.</summary>
    private static double[] RainBreaks(ManifestLayer[] layers, Interval range)
    {
        double low = layers.Min(layer => layer.Mean * Math.Exp(-2 * layer.Stddev / Math.Max(layer.Mean, double.Epsilon)));
        double high = layers.Max(layer => layer.Mean + (3.5 * layer.Stddev));
        double[] breaks = ClassBreaks.Within(range.Intersect(new Interval(low, high)));
        return breaks.Length > 1 ? breaks : ClassBreaks.Within(range);
    }

    private static double Reach(ManifestLayer change) =>
        Math.Min(Math.Max(-change.Min, change.Max), Math.Abs(change.Mean) + (2.5 * change.Stddev));
}
