using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Jobs.Points;
using IdfRaster.Gis.SiteLists;
using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Studies.Charts;
using IdfRaster.Text;
using IdfRaster.Uncertainty;

namespace IdfRaster.Studies.Points;

/// <summary>Each site's depths and intensities as tables for people, with durations down and return periods across.</summary>
internal sealed class PointTables(PointResult result, Voice voice, TextWriter writer)
{
    private const int LeastWidth = 7;

    private readonly IdfAxes axes = result.Axes;
    private readonly string[] headings =
        [.. result.Axes.Periods.Select(period => PointMessages.PeriodHeading(period.Years).In(voice))];

    public void Write(Working? working)
    {
        WriteLines(result.Provenance.Origin.Concat(result.ArealLines));
        foreach (var (asked, site) in result.Answers())
        {
            WriteSite(asked, site, working);
        }

        // Only whoever asks for the working is told what it cannot show.
        if (working is not null && result.First.NearestGauges.Count == 0
            && result.Provenance.Inputs.Any(input => input.IsFrom(Setting.P24) && !input.IsNumber))
        {
            writer.WriteLine();
            WriteLines([SupportMessages.Unknown]);
        }
    }

    private static Message Heading(SiteResult site)
    {
        string r = WithRange(site, variant => NumberText.Format(variant.Curves.R, 3));
        var heading = site.Site.Position is null ? Message.Verbatim($"R = {r}") : PointMessages.RAt(site.Site.Label, r);
        return site.Range is null ? heading : Message.Join(". ", [heading, PointMessages.BracketsKey]);
    }

    private static string WithRange(SiteResult site, Func<SiteResult, string> text) =>
        site.Range is var (lower, upper) ? $"{text(site)} [{text(lower)}, {text(upper)}]" : text(site);

    private void WriteSite(Site asked, SiteResult? site, Working? working)
    {
        writer.WriteLine();
        if (site is null)
        {
            WriteLines([PointMessages.WithoutData(asked.Label)]);
            return;
        }

        writer.WriteLine(Heading(site).In(voice));
        WriteTables(ChartMessages.Depth, site, (_, depth) => depth);
        WriteTables(ChartMessages.Intensity, site, (duration, depth) => duration.IntensityOf(depth));
        if (result.IsReduced)
        {
            writer.WriteLine();
            ArealWorking.Factors(result.Reduction, axes).Write(writer, voice);
        }

        if (site.Equations is not null)
        {
            writer.WriteLine();
            WriteLines(EquationText.Lines(site, axes, EquationMessages.Name));
        }

        if (site.NearestGauges.Count > 0)
        {
            writer.WriteLine();
            WriteLines(NearestGauges.Lines(site.NearestGauges));
        }

        if (working is not null)
        {
            writer.WriteLine();
            WriteLines(working.Lines(site));
        }
    }

    private void WriteLines(IEnumerable<Message> lines)
    {
        foreach (var line in lines)
        {
            writer.WriteLine(line.In(voice));
        }
    }

    private void WriteTables(Message title, SiteResult site, Func<Duration, double, double> value)
    {
        WriteTable(title, site, value);
        if (site.Bounds is { } bounds)
        {
            const int Percent = BoundsPlan.ConfidencePercent;
            WriteTable(PointMessages.Lower(title, Percent), site with { Depths = bounds.Low, Range = null }, value);
            WriteTable(PointMessages.Upper(title, Percent), site with { Depths = bounds.High, Range = null }, value);
        }
    }

    private void WriteTable(Message title, SiteResult site, Func<Duration, double, double> value)
    {
        string[] cells = new string[axes.Pairs.Count];
        for (int pair = 0; pair < cells.Length; pair++)
        {
            cells[pair] = WithRange(site, variant => NumberText.Fixed(value(axes.Pairs[pair].Duration, variant.Depths[pair]), 1));
        }

        // Every return period's column has one width.
        int width = Math.Max(LeastWidth, cells.Concat(headings).Max(text => text.Length));
        var table = new PrintedTable([PointMessages.Minutes, .. headings.Select(heading => heading.PadLeft(width))]);
        foreach (var (duration, row) in axes.Durations.Zip(cells.Chunk(axes.Periods.Count)))
        {
            table.Add([duration.Minutes, .. row.Select(cell => cell.PadLeft(width))]);
        }

        writer.WriteLine();
        writer.WriteLine(title.In(voice));
        table.Write(writer, voice);
    }
}
