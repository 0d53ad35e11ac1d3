using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Points;

/// <summary>
/// A workbook's sheets for people: durations down and return periods across, with one site under another, and the equations.
/// </summary>
internal sealed class PointSheets(PointResult result)
{
    /// <summary>With more depths than this, nobody reads the matrices, and they would double the time and the memory.</summary>
    private const int MostDepths = 30_000;

    /// <summary>The sheet of notes has them all.</summary>
    private const int MostCautions = 12;

    private readonly IdfAxes axes = result.Axes;
    private readonly bool named = result.First.Site.Name is not null;

    private int MostSites => MostDepths / axes.Pairs.Count;

    private ReadableColumn[] SiteColumn => named ? [new(PointMessages.SiteHeading)] : [];

    private ReadableColumn DurationColumn => new(
        ChartMessages.Duration, axes.Durations.All(duration => double.IsInteger(duration.Minutes)) ? 0 : 2);

    /// <summary>Says which sheets are left out, if any.</summary>
    public IEnumerable<Message> Notes => result.Asked.Count > MostSites ? [PointMessages.NoMatrices(MostSites)] : [];

    public IEnumerable<ReadableSheet> All()
    {
        if (result.Asked.Count <= MostSites)
        {
            yield return Matrix(PointMessages.DepthSheet, ChartMessages.Depth, (_, depth) => depth);
            yield return Matrix(
                PointMessages.IntensitySheet, ChartMessages.Intensity, (duration, depth) => duration.IntensityOf(depth));
        }
        else
        {
            yield return Overview();
        }

        foreach (var table in EquationTable.AllOf(result.First, axes))
        {
            yield return Equations(table);
        }
    }

    private ReadableSheet Matrix(Message name, Message quantity, Func<Duration, double, double> value)
    {
        var groups = Groups(quantity).ToList();
        var periods = groups.SelectMany(
            group => axes.Periods.Select(period => new ReadableColumn(ChartMessages.CurveOf(period), 1, group.Heading)));
        var rows = new List<object?[]>();
        foreach (var (asked, site) in result.Answers())
        {
            foreach (var (row, duration) in axes.Durations.Index())
            {
                int first = row * axes.Periods.Count;
                var depths = site is null
                    ? Enumerable.Repeat(double.NaN, groups.Count * axes.Periods.Count)
                    : groups.SelectMany(group => group.Depths(site).Skip(first).Take(axes.Periods.Count));
                rows.Add([.. NameOf(asked), duration.Minutes, .. depths.Select(depth => value(duration, depth))]);
            }
        }

        return Sheet(name, PointMessages.MatrixTitle(quantity), [DurationColumn, .. periods], rows, []);
    }

    private IEnumerable<(Message Heading, Func<SiteResult, double[]> Depths)> Groups(Message quantity)
    {
        yield return (quantity, site => site.Depths);
        if (result.First.Range is not null)
        {
            yield return (PointJobMessages.WithLowerR(quantity), site => site.Range!.Value.Lower.Depths);
            yield return (PointJobMessages.WithUpperR(quantity), site => site.Range!.Value.Upper.Depths);
        }

        if (result.HasBounds)
        {
            yield return (PointMessages.Lower(quantity, BoundsPlan.ConfidencePercent), site => site.Bounds!.Low);
            yield return (PointMessages.Upper(quantity, BoundsPlan.ConfidencePercent), site => site.Bounds!.High);
        }
    }

    /// <summary>What the workbook opens on when it has too many sites for matrices.</summary>
    private ReadableSheet Overview()
    {
        ReadableColumn[] columns = [new(PointSheetMessages.Sites, 0), new(PointSheetMessages.WithData, 0)];
        object?[] counts = [(double)result.Asked.Count, (double)result.Found.Sites.Count];
        return new ReadableSheet(PointSheetMessages.Overview, PointMessages.CurvesTitle, columns, [counts])
        {
            Notice = result.Provenance.Notice,
            Notes = [.. Notes, .. Footnotes()],
        };
    }

    /// <summary>The cautions, and then where the figures and the place come from.</summary>
    private IEnumerable<Message> Footnotes()
    {
        int unlisted = result.Warnings.Count - MostCautions;
        Message?[] lines =
        [
            .. result.Warnings.Take(MostCautions).Select(warning => PointSheetMessages.Caution(warning.Text)),
            unlisted > 0 ? PointSheetMessages.MoreCautions(unlisted) : null,
            .. result.Provenance.Origin,
            result.Basin is null ? result.First.Site.Origin : null,
            result.ReductionAccount,
        ];
        return lines.OfType<Message>();
    }

    private ReadableSheet Equations(EquationTable table)
    {
        var rows =
            from answer in result.Answers()
            from row in answer.Result is { } site ? table.RowsOf(site) : [new object?[table.Columns.Length]]
            select (object?[])[.. NameOf(answer.Asked), .. row];
        return Sheet(table.Name, table.Title, table.Columns, [.. rows], table.Notes);
    }

    private object?[] NameOf(Site site) => named ? [site.Name] : [];

    private ReadableSheet Sheet(Message name, Message title, ReadableColumn[] columns, List<object?[]> rows, Message[] notes)
    {
        var place = !named && result.First.Site is { Position: not null } site ? PointMessages.At(site.Label) : null;
        var heading = Message.Join("\n", [title, result.Basin is null ? place : null, .. result.ArealLines]);
        return new ReadableSheet(name, heading, [.. SiteColumn, .. columns], rows)
        {
            Notice = result.Provenance.Notice,
            Notes = [.. notes, .. Footnotes()],
        };
    }
}

/// <summary>The words that only <see cref="PointSheets"/> has.</summary>
internal static class PointSheetMessages
{
    public static Message Overview => new($"Summary", $"Resumen");

    public static Message Sites => new($"Sites", $"Sitios");

    public static Message WithData => new($"With data", $"Con datos");

    public static Message Caution(Message warning) => new($"Caution: {warning}", $"Advertencia: {warning}");

    public static Message MoreCautions(int count) => new(
        $"The second sheet has {count:# more caution|# more cautions}.",
        $"La segunda hoja tiene {count:# advertencia más|# advertencias más}.");
}
