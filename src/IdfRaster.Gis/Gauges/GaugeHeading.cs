using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Places;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Starts a gauge's record from the lines above its readings.</summary>
internal static partial class GaugeHeading
{
    /// <summary>An empty record for the gauge. Unless the lines give its key, it is named for its file or sheet.</summary>
    public static GaugeRecord Read(IReadOnlyList<string> lines, string source)
    {
        var facts = new TitleFacts(lines);
        var (file, sheet) = LocalPath.SplitChoice(source);
        var record = facts.Best(Role.Key) switch
        {
            var (label, key) when CodeLabel().IsMatch(label) => new GaugeRecord(key, source),
            var (_, key) => new GaugeRecord(key, source, Keys.KindOf(key)),
            null when facts.CodeInSentence is { } code => new GaugeRecord(code, source),
            null => new GaugeRecord(sheet ?? Path.GetFileNameWithoutExtension(file), source, KeyKind.FileName),
        };
        record.Name = facts.Best(Role.Name)?.Value is { } name && name != record.Key ? name : null;
        record.Elevation = Metres(facts.Best(Role.Elevation)?.Value);
        record.States = facts.Best(Role.State)?.Value is { } state && State.Named(state) is { } known ? [known.Name] : [];
        if (facts.Best(Role.Latitude) is { } latitude && facts.Best(Role.Longitude) is { } longitude)
        {
            Place(record, latitude, longitude);
        }

        return record;
    }

    /// <summary>Sets a position from text, or notes why it is none.</summary>
    public static void Place(GaugeRecord record, (string Label, string Value) latitude, (string Label, string Value) longitude)
    {
        record.Position = TitleFacts.PositionOf(latitude, longitude, out var problem);
        if (problem is not null)
        {
            record.Note(Reason.DoubtfulPosition, problem);
        }
    }

    /// <summary>
    /// Reads <c>1,948 msnm</c> and the like. No gauge's height has three decimals, so that mark groups thousands.
    /// </summary>
    public static double? Metres(string? text) => Height().Match(text ?? "") is { Success: true } height
        && NumberText.TryParse(Thousands().Replace(height.Groups[1].Value, ""), out double metres) ? metres : null;

    [GeneratedRegex(@"clave|cve|c[oó]d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CodeLabel();

    [GeneratedRegex(@"^(-?\d[\d.,]*)\s*(m|msnm|m\.s\.n\.m\.)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Height();

    [GeneratedRegex(@"(?<=^\d)[,.](?=\d{3}($|[.,]))")]
    private static partial Regex Thousands();
}
