using System.Text.Json;
using IdfRaster.Calibration;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Points;

/// <summary>A site's equations as members of its JSON object.</summary>
internal static class EquationJson
{
    /// <summary>It writes nothing unless they were asked for.</summary>
    public static void WriteEquations(this Utf8JsonWriter json, SiteResult? site)
    {
        if (site?.Equations is not { } equations)
        {
            return;
        }

        json.WriteList("equations", equations, curve =>
        {
            json.WriteNumber("return_period_yr", curve.Period.Years);
            json.WritePiece(
                "within_24h", EquationTable.ShortForm, curve.WithinADay, own => [("a", own.A), ("b", own.B), ("c", own.C)]);
            json.WritePiece("beyond_24h", EquationTable.LongForm, curve.BeyondADay, own => [("p24_mm", own.P24), ("k", own.K)]);
        });
        if (site.Equation is { } single)
        {
            json.WriteSingle(single);
        }
        else
        {
            json.WriteNull("equation");
        }
    }

    private static void WritePiece<T>(
        this Utf8JsonWriter json, string name, string form, Fitted<T>? piece, Func<T, (string, double)[]> coefficients)
    {
        if (piece is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        json.WriteString("form", form);
        foreach (var (symbol, value) in coefficients(piece.Equation))
        {
            json.WriteNumber(symbol, value);
        }

        json.WriteNumber("min_duration_min", piece.Minutes.Least);
        json.WriteNumber("max_duration_min", piece.Minutes.Most);
        json.WriteNumber("max_error_percent", Math.Round(100 * piece.Error, 2));
        json.WriteEndObject();
    }

    private static void WriteSingle(this Utf8JsonWriter json, IdfEquation equation)
    {
        var (error, duration, period) = equation.Worst;
        json.WriteStartObject("equation");
        json.WriteString("form", "i = k T^m / (d + c)^n");
        foreach (var (symbol, value) in equation.Offered())
        {
            json.WriteOptional(symbol, value);
        }

        json.WriteStartObject("units");
        json.WriteString("i", "mm/h");
        json.WriteString("T", "yr");
        json.WriteString("d", "min");
        json.WriteEndObject();
        json.WriteNumber("min_duration_min", equation.Axes.Durations[0].Minutes);
        json.WriteNumber("max_duration_min", equation.Axes.Durations[^1].Minutes);
        json.WriteNumber("min_return_period_yr", equation.Axes.Periods[0].Years);
        json.WriteNumber("max_return_period_yr", equation.Axes.Periods[^1].Years);
        json.WriteNumber("max_error_percent", Math.Round(100 * Math.Abs(error), 2));
        json.WriteStartObject("max_error_at");
        json.WriteNumber("duration_min", duration.Minutes);
        json.WriteNumber("return_period_yr", period.Years);
        json.WriteNumber("error_percent", Math.Round(100 * error, 2));
        json.WriteEndObject();
        json.WriteNumber("rms_error_percent", Math.Round(100 * equation.RootMeanSquareError, 2));
        json.WriteEndObject();
    }
}
