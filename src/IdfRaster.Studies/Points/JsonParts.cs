using System.Text.Json;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Points;

/// <summary>The members that the JSON answers about a place share.</summary>
internal static class JsonParts
{
    public static void WriteMethod(this Utf8JsonWriter json, Provenance provenance)
    {
        json.WriteString("method", provenance.Method.Name);
        json.WriteString("method_credit", provenance.Method.Credit.English);
        json.WriteString("notice", provenance.Notice?.English);
        json.WriteString("settings", provenance.Method.Description.English);
        json.WriteString("sources", provenance.Sources.English);
        json.WritePropertyName("daily_factor");
        JsonSerializer.Serialize(json, provenance.DailyFactors.Single, JsonText.Options);
        json.WriteNumber("climate_factor", provenance.Method.ClimateFactor);
        if (provenance.Method.Warming is { } degrees)
        {
            json.WriteNumber("warming_c", degrees);
        }
    }

    public static void WritePosition(this Utf8JsonWriter json, Site? site)
    {
        if (site is { Place: { } place, Origin: { } origin })
        {
            json.WriteString("place", place);
            json.WriteString("place_source", origin.English);
        }

        if (site?.Position is { } position)
        {
            json.WriteNumber("lat", position.Latitude);
            json.WriteNumber("lon", position.Longitude);
        }
    }

    public static void WriteWarnings(this Utf8JsonWriter json, IReadOnlyList<Warning> warnings, Voice voice) =>
        json.WriteList("warnings", warnings, warning =>
        {
            json.WriteString("code", warning.Code);
            json.WriteNumber("count", warning.Count);
            json.WriteString("message", warning.Text.In(voice.In(Language.English)));
            json.WriteString("message_es", warning.Text.In(voice.In(Language.Spanish)));
        });
}
