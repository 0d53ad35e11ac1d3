using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>Finds the gauge in headings that may have rows for the variable, the duration, the key and the name.</summary>
internal static class StackedGauges
{
    /// <summary>The columns with their gauges, where several lie under one duration or over their own; otherwise null.</summary>
    public static List<RainColumn>? In(Header header, List<RainColumn> timed)
    {
        var columns = timed.FindAll(column => !header[column.Index].IsSummary);
        if (columns.DistinctBy(column => column.Duration).Count() == columns.Count
            || columns.Exists(column => Labels(header[column.Index], column).Count == 0))
        {
            return null;
        }

        var gauges = columns.ConvertAll(column => Named(header, column));
        return gauges.DistinctBy(column => (column.Gauge, column.Duration)).Count() == gauges.Count ? gauges : null;
    }

    public static RainColumn Named(Header header, RainColumn column)
    {
        var heading = header[column.Index];
        var labels = Labels(heading, column);
        if (labels.Count == 0)
        {
            return column with { Gauge = WithoutUnit(heading.Label) };
        }

        // What several columns have above them is a state or a basin, and no gauge's key or name.
        var own = labels.FindAll(
            label => label == labels[^1] || header.Headings.Count(other => other.Parts.Contains(label)) == 1);
        string key = own.FindLast(label => Keys.KindOf(label) == KeyKind.Code) ?? own[^1];
        return labels is [.., var state, var name] && name == key && HasNamesake(header, heading, state, name)
            ? column with { Gauge = $"{WithoutUnit(key)} ({state})" }
            : column with { Gauge = WithoutUnit(key), GaugeName = own.FindLast(label => label != key) };
    }

    /// <summary>Whether another column has a gauge's name, but is not under its state.</summary>
    private static bool HasNamesake(Header header, Heading heading, string state, string name) =>
        Keys.KindOf(name) == KeyKind.Name && header.Headings.Any(other =>
            other.Parts.Count == heading.Parts.Count && other.Parts.Contains(name) && !other.Parts.Contains(state));

    private static string WithoutUnit(string label) => Unit.Split(label) is ({ }, { Length: > 0 } name) ? name : label;

    private static List<string> Labels(Heading heading, RainColumn column)
    {
        bool IsTheDuration(Heading part) => part.Duration is not null || part.Is(Role.Duration) || (column.Duration is not null
            && part.Number is { } number && number * (heading.MinutesPerUnit ?? 1) == column.Duration.Value.Minutes);

        return [.. heading.Parts.Select(part => new Heading(part))
            .Where(part => !Heading.IsUnit(part.Text) && !part.IsRain && !part.SaysIntensity && !IsTheDuration(part))
            .Select(part => part.Text)];
    }
}
