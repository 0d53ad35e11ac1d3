using System.Text.RegularExpressions;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>Finds the depth of each isohyet line, or the two limits of each band, in a layer's fields.</summary>
internal sealed partial class IsohyetValues
{
    private const string Number = @"\d+([.,]\d+)?";
    private const string Suffix = @"( ?(?<unit>mm|cm|in|pulg)\.?)?";
    private const int LongestShapefileField = 10;

    private static readonly (string Lower, string Upper)[] LimitWords =
    [
        ("min", "max"), ("inf", "sup"), ("lower", "upper"), ("low", "high"), ("from", "to"), ("desde", "hasta"),
        ("lowerlimit", "upperlimit"),
    ];

    private readonly FeatureLayer layer;
    private readonly string? depthField;
    private readonly (string Lower, string Upper)? limits;

    /// <param name="layer">The isohyets.</param>
    /// <param name="features">Those that are wanted: all lines, or all polygons.</param>
    /// <param name="request">What they are read for.</param>
    /// <param name="warnings">Told of a field that was guessed.</param>
    public IsohyetValues(FeatureLayer layer, IReadOnlyList<Feature> features, IsohyetRequest request, WarningLog warnings)
    {
        this.layer = layer;
        AreBands = features[0].Shape.Dimension == NetTopologySuite.Geometries.Dimension.Surface;
        var pairs = AreBands ? LimitPairs().ToList() : [];
        if (request.Field is not null)
        {
            depthField = layer.RequireField(request.Field, request.FieldSetting);
            if (PeriodNames.OfIsohyetField(depthField) is { } named && named != request.Period)
            {
                throw new InputException(
                    IsohyetMessages.FieldForOtherPeriod(request.Setting, depthField, layer.Name, named, request.FieldSetting));
            }

            limits = pairs.FindAll(pair => pair.Lower == depthField || pair.Upper == depthField) is [var own, ..] ? own : null;
        }
        else if (pairs.FindAll(pair => features.Any(feature => Limits(feature, pair) is not null)) is [var only])
        {
            limits = only;
        }
        else
        {
            depthField = FindField(features, request, warnings);
        }

        StatedUnit = UnitInValues(features) ?? UnitInName(limits?.Lower ?? depthField!);
    }

    public bool AreBands { get; }

    /// <summary>The field or fields that are read.</summary>
    public IReadOnlyList<string> Fields => limits is var (lower, upper) ? [lower, upper] : [depthField!];

    public string Source => string.Join('/', Fields);

    /// <summary>The unit that the values or the field's name state, if any.</summary>
    public Unit? StatedUnit { get; }

    /// <summary>What a usable value looks like, for messages.</summary>
    public Message Forms => AreBands ? IsohyetMessages.BandForms : IsohyetMessages.LineForms;

    /// <summary>
    /// The return periods that a layer says it holds: in a field such as <c>Tr</c>, or in the names of its fields.
    /// </summary>
    public static List<ReturnPeriod> PeriodsOf(FeatureLayer layer) =>
        [.. layer.Features.Select(feature => PeriodOf(layer, feature))
            .Concat(layer.Fields.Select(PeriodNames.OfIsohyetField))
            .OfType<ReturnPeriod>().Distinct().OrderBy(period => period.Years)];

    public static string? PeriodFieldOf(FeatureLayer layer) => layer.FindFields(Role.ReturnPeriod).FirstOrDefault();

    public static ReturnPeriod? PeriodOf(FeatureLayer layer, Feature feature) =>
        feature[PeriodFieldOf(layer)] is { } text
            ? PeriodNames.OfHeading(text) ?? PeriodNames.OfHeading("T" + text)
            : null;

    /// <summary>
    /// A line's depth as both ends, or a band's limits, of which one may be 0 or infinite. Null when it has none.
    /// </summary>
    public Interval? Of(Feature feature) => limits is { } pair ? Limits(feature, pair) : Parse(feature[depthField]);

    public string TextOf(Feature feature) => limits is var (lower, upper)
        ? $"{feature[lower]}/{feature[upper]}"
        : feature[depthField] ?? "";

    private static Interval? Limits(Feature feature, (string Lower, string Upper) pair)
    {
        double Limit(string? text, double open) => text is null ? open : NumberIn(text);
        return Band(Math.Max(0, Limit(feature[pair.Lower], 0)), Limit(feature[pair.Upper], double.PositiveInfinity));
    }

    private static bool AreLimits(string lowerKey, string upperKey) => lowerKey != upperKey
        && LimitWords.Any(word => lowerKey.Replace(word.Lower, word.Upper, StringComparison.Ordinal) == upperKey);

    private static double NumberIn(string text) => NumberText.TryParse(text, out double value) ? value : double.NaN;

    private static Interval? Band(double lower, double upper) =>
        lower < upper && (lower > 0 || double.IsFinite(upper)) ? new Interval(lower, upper) : null;

    /// <summary>A shapefile cuts "isoyetas_mm" to "isoyetas_m", which does not mean metres.</summary>
    private static Unit? UnitInName(string field) =>
        field.Length == LongestShapefileField && field.EndsWith('m') && Unit.Split(field).Unit is { IsMetres: true }
            ? null
            : Unit.Split(field).Unit;

    private Unit? UnitInValues(IEnumerable<Feature> features)
    {
        var units = features.SelectMany(feature => Text().Match(Names.Fold(feature[depthField] ?? "")).Groups["unit"].Captures)
            .Select(written => Unit.Parse(written.Value)!).DistinctBy(unit => unit.Factor).ToList();
        return units.Count > 1
            ? throw new InputException(MeasureMessages.SeveralUnits(layer.Name, Source, units.Select(unit => unit.Text)))
            : units.FirstOrDefault();
    }

    private Interval? Parse(string? text)
    {
        var match = Text().Match(Names.Fold(text ?? ""));
        double[] numbers = [.. match.Groups["number"].Captures.Select(number => NumberIn(number.Value))];
        bool below = match.Groups["below"].Success;
        bool above = match.Groups["above"].Success;
        return numbers switch
        {
            [> 0 and not (9999 or 99999) and double depth] when !AreBands && !below && !above => new Interval(depth, depth),
            [double upper] when AreBands && below => Band(0, upper),
            [double lower] when AreBands && above => Band(lower, double.PositiveInfinity),
            [double lower, double upper] when AreBands => Band(lower, upper),
            _ => null,
        };
    }

    /// <summary>Fields whose names differ only as min and max do.</summary>
    private IEnumerable<(string Lower, string Upper)> LimitPairs() =>
        from lower in layer.Fields
        from upper in layer.Fields
        where AreLimits(Words.Key(lower), Words.Key(upper))
        select (lower, upper);

    private string FindField(IReadOnlyList<Feature> features, IsohyetRequest request, WarningLog warnings)
    {
        bool Holds(string name) => features.Any(feature => Parse(feature[name]) is not null);
        var found = layer.Fields.Where(name => PeriodNames.OfIsohyetField(name) == request.Period).Where(Holds).ToList();
        if (found.Count == 0)
        {
            found = layer.FindFields(FeatureRoles.IsohyetDepth).FindAll(Holds);
        }

        bool isGuess = found.Count == 0;
        if (isGuess)
        {
            found = [.. FieldsOfUnknownMeaning().Where(Holds)];
        }

        if (found.Count == 0)
        {
            throw new InputException(
                IsohyetMessages.NoField(request.Setting, layer.Name, Forms, request.FieldSetting, layer.FieldList));
        }

        // Exports often repeat a value under two names.
        string ValuesOf(string name) => string.Join(';', features.Select(feature => Parse(feature[name])));
        if (found.DistinctBy(ValuesOf).Count() > 1)
        {
            throw new InputException(IsohyetMessages.SeveralFields(request.Setting, layer.Name, found, request.FieldSetting));
        }

        if (isGuess)
        {
            warnings.Add("isohyet-field-guessed",
                IsohyetMessages.FieldGuessed(Path.GetFileName(layer.Name), found[0], request.FieldSetting));
        }

        return found[0];
    }

    private IEnumerable<string> FieldsOfUnknownMeaning() =>
        layer.Fields.Except([.. layer.FindFields(FeatureRoles.Bookkeeping), .. layer.FindFields(Role.ReturnPeriod)])
            .Where(name => PeriodNames.OfIsohyetField(name) is null)
            .Where(name => !Words.Key(name).StartsWith("intens", StringComparison.Ordinal));

    [GeneratedRegex(@"^(isoyeta |(?<below><=?|≤|menos de|menor (a|de|que)|hasta|below|under|less than) ?|"
        + @"(?<above>>=?|≥|mas de|mayor (a|de|que)|above|over|more than) ?|de |entre |from )?"
        + $@"(?<number>{Number}){Suffix}( ?(-|–|—|a|to|y|hasta) ?(?<number>{Number}){Suffix})?(?<above> ?\+| o mas| y mas)?$")]
    private static partial Regex Text();
}
