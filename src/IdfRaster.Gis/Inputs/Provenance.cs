using IdfRaster.Arithmetic;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.Regions;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Gis.Inputs;

/// <summary>An input as the record of a result names it.</summary>
/// <param name="Setting">As a manifest stores it, such as <c>--p24 10</c>.</param>
/// <param name="Value">The number, or the file's name.</param>
/// <param name="IsNumber">Whether it is the same everywhere.</param>
/// <param name="Attribution">What it says of itself.</param>
internal sealed record CreditedInput(string Setting, string Value, bool IsNumber, Attribution Attribution)
{
    /// <summary>Those that a 24-hour depth holds, whichever run applied them. Its gauges may differ.</summary>
    public Interval? DailyFactors { get; init; }

    /// <summary>Whether this setting gave it, for whichever return period.</summary>
    public bool IsFrom(Setting setting) => Setting.Split(' ')[0] == setting.Stored;
}

/// <summary>What went into a result. Every output that has room for text prints this one record.</summary>
internal sealed record Provenance(RegionText Region, MethodChoice Method, IReadOnlyList<CreditedInput> Inputs)
{
    public MethodChoice Method { get; } = Method with { DailyFactors = DescribeFactors(Inputs) };

    /// <summary>The least and the greatest daily factor in any of the 24-hour depths.</summary>
    public Interval DailyFactors => Inputs.Select(input => input.DailyFactors).OfType<Interval>()
        .DefaultIfEmpty(new Interval(1, 1))
        .Aggregate((all, own) => all.Union(own));

    /// <summary>The name of the folder of finished maps that the result was read from, if it was.</summary>
    public string? Maps { get; init; }

    /// <summary>Those of a result that is known to rest on only some of the data. They stand in for the inputs' own.</summary>
    public IReadOnlyList<Message?>? Cautions { get; init; }

    /// <summary>The cautions of the region and of every input, each once. Null when there are none.</summary>
    public Message? Notice => Attribution.Merge(
        Cautions ?? Inputs.Select(input => input.Attribution.Notice).Prepend(Message.Given(Region.Notice, Region.NoticeEs)));

    /// <summary>Each input, with whose data it is where that is known, and then what the region says of its sources.</summary>
    public Message Sources => Message.Join(
        [Maps is null ? null : ProvenanceMessages.Source(Maps),
        .. Inputs.GroupBy(input => (Role: RoleOf(input), input.Attribution.Source))
            .Where(same => same.Key.Role is not null)
            .Select(same => Describe(same.Key.Role!, same.Key.Source, same)),
        Message.Given(Region.Sources, Region.SourcesEs)]);

    /// <summary>A line for the method and one for the sources.</summary>
    public IReadOnlyList<Message> Origin => [ProvenanceMessages.Method(Method.Description), ProvenanceMessages.Sources(Sources)];

    /// <summary>The whole record, a line for each part.</summary>
    public IReadOnlyList<Message> Lines => Notice is { } notice ? [notice, .. Origin] : Origin;

    /// <summary>The record as a file carries it on to whatever is made from that file.</summary>
    public Attribution ForLayers => new(Notice, Message.Join(Origin));

    public static Message Describe(Interval dailyFactors) => dailyFactors.Single switch
    {
        null => ProvenanceMessages.FactorByGauge(dailyFactors),
        1 => ProvenanceMessages.NoFactor,
        { } one => Message.Verbatim(NumberText.Format(one, 4)),
    };

    private static Message? DescribeFactors(IEnumerable<CreditedInput> inputs)
    {
        var held = inputs.Where(input => input.DailyFactors is not null).ToLookup(input => input.DailyFactors!.Value, NameOf);
        if (held.All(same => same.Key.Single == 1))
        {
            return null;
        }

        return ProvenanceMessages.DailyFactor(held.Count == 1
            ? Describe(held.First().Key)
            : Message.Join("; ", held.Select(same => ProvenanceMessages.FactorIn(Describe(same.Key), same.Distinct()))));
    }

    /// <summary>Null for a file that holds no rain, such as a mask.</summary>
    public static Message? RoleOf(CreditedInput input) => input switch
    {
        _ when input.IsFrom(Setting.P24) => ProvenanceMessages.DailyRain,
        _ when input.IsFrom(Setting.P1) => ProvenanceMessages.HourlyRain,
        _ when input.IsFrom(Setting.R) => Message.Verbatim("R"),
        _ when input.IsFrom(Setting.TenDayRatio) => ProvenanceMessages.TenDayRatio,
        _ when input.IsFrom(Setting.RFromElevation) => ProvenanceMessages.Elevation,
        _ => null,
    };

    private static Message Describe(Message role, Message? source, IEnumerable<CreditedInput> inputs)
    {
        var names = inputs.Select(NameOf).Distinct();
        return source is null ? ProvenanceMessages.Input(role, names) : ProvenanceMessages.InputWithSource(role, source, names);
    }

    /// <summary>A file's name, or a number with the return period that it is for.</summary>
    public static string NameOf(CreditedInput input) =>
        input.IsNumber && input.Setting.Split(' ') is [_, string years] ? $"T{years} = {input.Value}" : input.Value;
}
