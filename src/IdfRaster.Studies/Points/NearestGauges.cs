using System.Text.Json;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Storage;
using IdfRaster.Surfaces;

namespace IdfRaster.Studies.Points;

/// <summary>The gauges nearest to an answer, as text and as JSON. There are none where the depths came with no list.</summary>
internal static class NearestGauges
{
    /// <summary>A heading and a line for each gauge, or nothing.</summary>
    public static IEnumerable<Message> Lines(IReadOnlyList<NearGauge> gauges, Message? heading = null) =>
        gauges.Count == 0 ? [] : gauges.Select(Line).Prepend(heading ?? SupportMessages.Nearest);

    public static void WriteNearestGauges(this Utf8JsonWriter json, IReadOnlyList<NearGauge> gauges)
    {
        const string Member = "nearest_gauges";
        if (gauges.Count == 0)
        {
            json.WriteNull(Member);
            return;
        }

        json.WriteList(Member, gauges, near =>
        {
            var gauge = near.Gauge;
            json.WriteString("station", gauge.Key);
            json.WriteString("name", gauge.Name);
            json.WriteNumber("lat", gauge.Position.Latitude);
            json.WriteNumber("lon", gauge.Position.Longitude);
            json.WriteNumber("distance_km", Math.Round(near.Kilometres, 2));
            json.WriteOptional("years", gauge.Years);
            json.WriteOptional("first_year", gauge.FirstYear);
            json.WriteOptional("last_year", gauge.LastYear);
            json.WriteStartArray("flags");
            foreach (string flag in gauge.Flags)
            {
                json.WriteStringValue(flag);
            }

            json.WriteEndArray();
        });
    }

    public static void WriteOptional(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>The parts of what is told of a gauge's record: its length, span and flags. Null where one is unknown.</summary>
    public static Message?[] Record(ListedGauge gauge) =>
    [
        gauge.Years is { } years ? SupportMessages.Record(years) : null,
        gauge is { FirstYear: { } first, LastYear: { } last } ? SupportMessages.Span(first, last) : null,
        gauge.Flags.Count > 0 ? SupportMessages.Flags(gauge.Flags.Select(Reason.NameOf)) : null,
    ];

    private static Message Line(NearGauge near) =>
        Message.Join(", ", [SupportMessages.Gauge(near.Gauge.Label, near.Kilometres), .. Record(near.Gauge)]);
}
