using System.Buffers;
using System.Text;
using System.Text.Json;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Rain;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Points;

/// <summary>The sites' results as one JSON object, written a site at a time.</summary>
/// <param name="result">What to write.</param>
/// <param name="voice">Names the settings, and gives the language of the working.</param>
/// <param name="working">Null to leave it out.</param>
internal sealed class PointJson(PointResult result, Voice voice, Working? working)
{
    private readonly PointValues table = new(result);

    public void Write(TextWriter writer)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, JsonText.WriterOptions);
        void PassOn()
        {
            json.Flush();
            writer.Write(Encoding.UTF8.GetString(bytes.WrittenSpan));
            bytes.ResetWrittenCount();
        }

        json.WriteStartObject();
        json.WriteMethod(result.Provenance);
        if (result.HasBounds)
        {
            json.WriteNumber("confidence_percent", BoundsPlan.ConfidencePercent);
        }

        WriteBasin(json);
        json.WriteStartArray("sites");
        foreach (var (asked, site) in result.Answers())
        {
            WriteSite(json, asked, site);
            PassOn();
        }

        json.WriteEndArray();
        json.WriteWarnings(result.Warnings, voice);
        json.WriteEndObject();
        PassOn();
        writer.Write('\n');
    }

    private void WriteBasin(Utf8JsonWriter json)
    {
        if (result.Basin is { } basin)
        {
            json.WriteStartObject("basin");
            json.WriteString("name", basin.Name);
            json.WriteNumber("area_km2", Math.Round(basin.Area, 3));
            json.WriteEndObject();
        }

        if (result.ReductionAccount is { } account)
        {
            json.WriteString("areal_reduction", account.English);
        }
    }

    private void WriteSite(Utf8JsonWriter json, Site asked, SiteResult? site)
    {
        static double? ROf(SiteResult? one) => one is null ? null : Math.Round(one.Curves.R, 6);
        json.WriteStartObject();
        json.WriteString("site", asked.Name);
        json.WritePosition(asked);
        json.WriteOptional("r", ROf(site));
        if (result.First.Range is not null)
        {
            json.WriteOptional("r_lower", ROf(site?.Range?.Lower));
            json.WriteOptional("r_upper", ROf(site?.Range?.Upper));
        }

        json.WriteNumber("quality", (int)(site?.Quality ?? Quality.InputGap));
        json.WriteNearestGauges(site?.NearestGauges ?? []);
        WriteValues(json, site);
        json.WriteEquations(site);

        if (working is not null && site is not null)
        {
            json.WriteString("working", Message.Join("\n", working.Lines(site)).In(voice));
        }

        json.WriteEndObject();
    }

    private void WriteValues(Utf8JsonWriter json, SiteResult? site) => json.WriteList("values", table.Of(site), values =>
    {
        for (int column = 0; column < values.Length; column++)
        {
            json.WriteOptional(table.Columns[column], values[column]);
        }
    });
}
