using System.Text.Json;
using System.Text.Json.Serialization;
using IdfRaster.Gis.Jobs.Inspecting;
using IdfRaster.Gis.Storage;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Inspections;

/// <summary>An inspection for programs: the result's own members, with its messages in English.</summary>
internal static class InspectJson
{
    public static void Write(InspectResult result, Voice voice, TextWriter writer) =>
        writer.Write(JsonText.Write(JsonSerializer.SerializeToNode(result, Options(voice.In(Language.English)))!));

    private static JsonSerializerOptions Options(Voice english) => new(JsonText.Options)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            new WrittenAs<Message>(message => message.In(english)),
            new WrittenAs<Setting>(setting => setting.Stored),
            new WrittenAs<Extent>(extent => new { extent.West, extent.South, extent.East, extent.North }),
            new WrittenAs<Position>(position => new { Lat = position.Latitude, Lon = position.Longitude }),
            new WrittenAs<TableReading>(reading => new
            {
                reading.Separator,
                reading.HeadingLines,
                Columns = reading.Columns.Select(
                    column => new { column.Number, column.Heading, column.Use?.Role, column.Use?.Meaning, column.Use?.Unit }),
                reading.RowsUsed,
                reading.SetAside,
            }),

            // As an object, each kind is written with its own members.
            new WrittenAs<Content>(content => content),
        },
    };

    private sealed class WrittenAs<T>(Func<T, object> convert) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, convert(value), options);
    }
}
