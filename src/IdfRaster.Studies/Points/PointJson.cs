using System.Text.Json;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.Storage;
using IdfRaster.Rain;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Points;

/// <summary>The sites' results as one JSON object, written a few sites at a time.</summary>
/// <param name="result">What to write.</param>
/// <param name="voice">Names the settings, and gives the language of the working.</param>
/// <param name="working">Null to leave it out.</param>
/// <param name="batches">How many sites are written at once.</param>
internal sealed class PointJson(PointResult result, Voice voice, Working? working, Batches batches)
{
    private const string SitesMember = "sites";

    private readonly PointValues table = new(result);

    public void Write(Stream stream)
    {
        using var json = JsonText.Writer(stream);
        json.WriteStartObject();
        json.WriteMethod(result.Provenance);
        if (result.HasBounds)
        {
            json.WriteNumber("confidence_percent", BoundsPlan.ConfidencePercent);
        }

        // This writer must see one site, or it would close the list as an empty one.
        json.WriteStartArray(SitesMember);
        WriteSite(json, 0);
        json.Flush();
        batches.Run(
            result.Asked.Count - 1,
            () => new MemoryStream(),
            (text, start, end) => WriteLaterSites(text, start + 1, end + 1),
            text => text.WriteTo(stream));
        json.WriteEndArray();
        json.WriteWarnings(result.Warnings, voice);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private void WriteLaterSites(MemoryStream text, int start, int end)
    {
        // The start is written only for the indents and the comma that follow from it.
        using var json = JsonText.Writer(text);
        json.WriteStartObject();
        json.WriteStartArray(SitesMember);
        json.WriteNullValue();
        json.Flush();
        text.SetLength(0);
        for (int site = start; site < end; site++)
        {
            WriteSite(json, site);
            json.Flush();
        }
    }

    private void WriteSite(Utf8JsonWriter json, int place)
    {
        static double? ROf(SiteResult? one) => one is null ? null : Math.Round(one.Curves.R, 6);
        var asked = result.Asked[place];
        var site = result.At(place);
        json.WriteStartObject();
        json.WriteString("site", asked.Name);
        json.WritePosition(asked);
        json.WriteOptional("r", ROf(site));
        if (result.Sites[0].Range is not null)
        {
            json.WriteOptional("r_lower", ROf(site?.Range?.Lower));
            json.WriteOptional("r_upper", ROf(site?.Range?.Upper));
        }

        json.WriteNumber("quality", (int)(site?.Quality ?? Quality.InputGap));
        json.WriteNearestGauges(site?.NearestGauges ?? []);
        WriteValues(json, site);
        if (site?.Equation is { } equation)
        {
            json.WriteEquation(equation);
        }

        if (working is not null && site is not null)
        {
            json.WriteString("working", Message.Join("\n", working.Lines(site)).In(voice));
        }

        json.WriteEndObject();
    }

    private void WriteValues(Utf8JsonWriter json, SiteResult? site)
    {
        var names = new JsonEncodedText[table.Columns.Length];
        for (int column = 0; column < names.Length; column++)
        {
            names[column] = JsonEncodedText.Encode(table.Columns[column], JsonText.Readable);
        }

        double[] values = new double[names.Length];
        byte[] digits = new byte[NumberText.MostBytes];
        json.WriteStartArray("values");
        for (int pair = 0; pair < result.Axes.Pairs.Count; pair++)
        {
            table.Fill(values, site, pair);
            json.WriteStartObject();
            for (int column = 0; column < names.Length; column++)
            {
                double value = values[column];
                json.WritePropertyName(names[column]);
                if (site is null && double.IsNaN(value))
                {
                    json.WriteNullValue();
                    continue;
                }

                // The writer's own digits are the same, but take five times as long. It checks whatever is no number.
                json.WriteRawValue(digits.AsSpan(0, NumberText.Write(value, digits)), double.IsFinite(value));
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
