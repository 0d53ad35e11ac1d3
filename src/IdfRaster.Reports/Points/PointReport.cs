using System.Text.Json;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Outputs;
using IdfRaster.Gis.Points;
using IdfRaster.Gis.Tables;
using IdfRaster.Methods;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Reports.Points;

/// <summary>Depths and intensities at sites, as a table for people, or as CSV, xlsx or JSON.</summary>
internal sealed class PointReport
{
    /// <summary>More than the methods can claim, but enough to check a map against.</summary>
    private const int Decimals = 4;

    private static readonly string[] Columns = ["site", "duration_min", "return_period_yr", "depth_mm", "intensity_mm_h"];

    private readonly Rainfall rainfall;
    private readonly IdfAxes axes;
    private readonly List<(Site Site, (IdfCurves Curves, double[] Depths, Quality Quality) Result)> sites;

    public PointReport(Rainfall rainfall, IReadOnlyList<Site> sites, CancellationToken cancellation)
    {
        (this.rainfall, axes) = (rainfall, rainfall.Axes());
        this.sites = [.. sites.Zip(SiteReader.Tabulate(rainfall, sites, axes, cancellation))];
    }

    private string? Notice => rainfall.Region.About.Notice;

    public void Write(PointFormat format, TextWriter writer)
    {
        switch (format)
        {
            case PointFormat.Csv:
                Rows().WriteCsv(writer);
                break;
            case PointFormat.Json:
                using (var bytes = new MemoryStream())
                {
                    WriteJson(bytes);
                    writer.Write(System.Text.Encoding.UTF8.GetString(bytes.ToArray()));
                }

                break;
            default:
                WriteTables(writer);
                break;
        }
    }

    /// <summary>Writes the format chosen, or else the one that the file's name asks for.</summary>
    public void Save(OutputFile file, PointFormat? chosen)
    {
        switch (file.Extension == ".xlsx" ? PointFormat.Csv : chosen ?? FormatOf(file))
        {
            case PointFormat.Csv:
                Rows().Save(file);
                break;
            case PointFormat.Json:
                file.Write(WriteJson);
                break;
            default:
                file.Write(stream =>
                {
                    using var writer = new StreamWriter(stream);
                    WriteTables(writer);
                    writer.Write(Notice is null ? "" : $"{writer.NewLine}{Notice}{writer.NewLine}");
                });
                break;
        }
    }

    private static PointFormat FormatOf(OutputFile file) => file.Extension switch
    {
        ".csv" => PointFormat.Csv,
        ".json" => PointFormat.Json,
        ".txt" => PointFormat.Table,
        _ => throw new InputException($"{file.Path} must end in .csv, .xlsx, .json or .txt, unless --format says what to write."),
    };

    private ResultTable Rows()
    {
        int first = sites[0].Site.Name is null ? 1 : 0;
        var table = new ResultTable(Columns[first..]);
        foreach (var (site, result) in sites)
        {
            foreach (var ((duration, period), depth) in axes.Pairs.Zip(result.Depths))
            {
                object?[] row = [site.Name, duration.Minutes, period.Years, Math.Round(depth, Decimals), Math.Round(duration.IntensityOf(depth), Decimals)];
                table.Add(row[first..]);
            }
        }

        table.Notes.AddRange(new[] { Notice, $"Method: {rainfall.Model.Method.Title}" }.OfType<string>());
        table.Notes.AddRange(rainfall.Warnings.All.Select(warning => warning.Message));
        return table;
    }

    private void WriteTables(TextWriter writer)
    {
        writer.WriteLine($"Method: {rainfall.Model.Method.Title}");
        foreach (var (site, result) in sites)
        {
            writer.WriteLine();
            writer.WriteLine($"{(site.Position is null ? "" : $"At {site.Label}, ")}R = {NumberText.Format(result.Curves.R, 3)}");
            WriteTable(writer, "Depth (mm)", pair => result.Depths[pair]);
            WriteTable(writer, "Intensity (mm/h)", pair => axes.Pairs[pair].Duration.IntensityOf(result.Depths[pair]));
        }
    }

    private void WriteTable(TextWriter writer, string title, Func<int, double> value)
    {
        var table = new ResultTable(axes.Periods.Select(period => $"{NumberText.Format(period.Years)} yr".PadLeft(7)).Prepend("minutes"));
        foreach (var (row, duration) in axes.Durations.Index())
        {
            table.Add([duration.Minutes, .. axes.Periods.Select((_, column) => NumberText.Fixed(value((row * axes.Periods.Count) + column), 1))]);
        }

        writer.WriteLine();
        writer.WriteLine(title);
        table.WriteAligned(writer);
    }

    private void WriteJson(Stream stream)
    {
        using var json = JsonText.Writer(stream);
        json.WriteStartObject();
        json.WriteString("method", rainfall.Model.Method.Name);
        json.WriteString("method_credit", rainfall.Model.Method.Credit);
        json.WriteString("notice", Notice);
        json.WriteList("sites", sites, one => WriteSite(json, one.Site, one.Result));
        json.WriteList("warnings", rainfall.Warnings.All, warning =>
        {
            json.WriteString("code", warning.Code);
            json.WriteNumber("count", warning.Count);
            json.WriteString("message", warning.Message);
        });
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private void WriteSite(Utf8JsonWriter json, Site site, (IdfCurves Curves, double[] Depths, Quality Quality) result)
    {
        json.WriteString("site", site.Name);
        if (site.Position is { } position)
        {
            json.WriteNumber("lat", position.Latitude);
            json.WriteNumber("lon", position.Longitude);
        }

        json.WriteNumber("r", Math.Round(result.Curves.R, 6));
        json.WriteNumber("quality", (int)result.Quality);
        json.WriteList("values", axes.Pairs.Zip(result.Depths), value =>
        {
            json.WriteNumber("duration_min", value.First.Duration.Minutes);
            json.WriteNumber("return_period_yr", value.First.Period.Years);
            json.WriteNumber("depth_mm", Math.Round(value.Second, Decimals));
            json.WriteNumber("intensity_mm_h", Math.Round(value.First.Duration.IntensityOf(value.Second), Decimals));
        });
    }
}
