using System.Text.Json;

namespace IdfRaster.Studies.Web;

/// <summary>The catalogue's lists of plain values.</summary>
internal static class CatalogueLists
{
    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>For coordinates and limits. What is not finite becomes zero.</summary>
    public static void WriteNumbers(this Utf8JsonWriter json, IEnumerable<double> numbers, int decimals)
    {
        json.WriteStartArray();
        foreach (double number in numbers)
        {
            json.WriteNumberValue(double.IsFinite(number) ? Math.Round(number, decimals) : 0);
        }

        json.WriteEndArray();
    }

    /// <summary>For values, to four figures or more. No data is null.</summary>
    public static void WriteFigures(this Utf8JsonWriter json, string name, IEnumerable<double> figures)
    {
        json.WriteStartArray(name);
        foreach (double figure in figures)
        {
            if (double.IsFinite(figure))
            {
                json.WriteNumberValue(Math.Round(figure, Math.Abs(figure) < 10 ? 4 : 2));
            }
            else
            {
                json.WriteNullValue();
            }
        }

        json.WriteEndArray();
    }
}
