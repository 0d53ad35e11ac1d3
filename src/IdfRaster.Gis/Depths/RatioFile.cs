using System.Text.RegularExpressions;
using IdfRaster.Calibration;
using IdfRaster.Gis.Tables;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Rain;
using IdfRaster.Text;

namespace IdfRaster.Gis.Depths;

/// <summary>Reads a table of ratios to the 1-hour rain, with a row for each duration and a column for each R.</summary>
internal static partial class RatioFile
{
    /// <summary>Headings that could be those of such a table. A bare 46.3 could be a return period too.</summary>
    public static TableShape Shape { get; } = new(
        header => header.Has(Role.Duration) && !DepthLayout.HasPeriodColumn(header) && Columns(header).Count > 0,
        DepthTableMessages.CalibrationHeadings);

    /// <summary>Whether it is one: its headings cannot be return periods, or its 1-hour row is all ones.</summary>
    public static bool IsOne(Table table) => Shape.IsHeader(table.Header)
        && (DepthLayout.PeriodsAcross(table.Header).Count == 0 || table.Rows.Any(row =>
            Columns(table.Header).TrueForAll(curve => row.HasNumber(curve.Column) && row.Number(curve.Column) == 1)
            && MinutesOf(table, row) == 60));

    public static List<RatioCurve> Read(string path, TableOpener opener) => opener.Read(path, Shape, Read);

    /// <summary>The curves by rising R. Ratios of depths are turned into ratios of intensities.</summary>
    public static List<RatioCurve> Read(Table table)
    {
        var warnings = table.Warnings;
        table.Require(Role.Duration);
        Variables.RequireOneSeries(table, null);
        var columns = Columns(table.Header).FindAll(curve => table.Free.Contains(curve.Column));
        if (columns.GroupBy(curve => Math.Round(curve.R, 4)).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new InputException(DepthTableMessages.RRepeated(table.Source, repeated.Key));
        }

        columns.ForEach(curve => table.Use(curve.Column, Role.R, DepthTableMessages.RatiosFor(Math.Round(curve.R, 4))));
        DepthLayout.WarnOfUnread(table);
        var read = columns.OrderBy(curve => curve.R).Select(curve => (curve.R, Ratios: Ratios(table, curve.Column))).ToList();
        var series = read.Select(curve => curve.Ratios.Select(ratio => (ratio.Key, ratio.Value)));
        bool ofDepths = RainQuantities.ShownBy(series) == RainQuantity.Depth;
        if (ofDepths)
        {
            warnings.Add("read-as-depths", DepthTableMessages.ReadAsDepthRatios(table.Source));
        }

        var curves = read.ConvertAll(curve => new RatioCurve(
            curve.R,
            curve.Ratios.Where(ratio => RatioCurve.Minutes.Contains(ratio.Key))
                .ToDictionary(ratio => ratio.Key, ratio => ratio.Value * (ofDepths ? 60 / ratio.Key : 1)),
            null));
        WarnOfOtherR(table, curves, warnings);
        return curves;
    }

    /// <summary>The 24-hour ratio is 1 / (24 R) by definition, so it checks the heading.</summary>
    private static void WarnOfOtherR(Table table, List<RatioCurve> curves, WarningLog warnings)
    {
        double[] doubtful = [.. curves
            .Where(curve => curve.Ratios.TryGetValue(1440, out double day) && Math.Abs((24 * day * curve.R) - 1) > 0.15)
            .Select(curve => Math.Round(curve.R, 4))];
        warnings.Add("ratios-disagree", DepthTableMessages.RatiosDisagree(table.Source, doubtful), doubtful.Length);
    }

    private static double MinutesOf(Table table, Row row) =>
        row.Duration(table.Require(Role.Duration)).Minutes;

    private static Dictionary<double, double> Ratios(Table table, int column)
    {
        var ratios = new Dictionary<double, double>();
        foreach (var row in table.Rows.Where(row => !row.IsMissing(column)))
        {
            var (minutes, ratio) = (MinutesOf(table, row), row.Number(column));
            if (ratio is not (> 0 and < 30) || (minutes == 60 && Math.Abs(ratio - 1) > 0.2))
            {
                throw row.Error(column, DepthTableMessages.NotARatio);
            }

            if (!ratios.TryAdd(minutes, ratio))
            {
                throw row.Error(column, DepthTableMessages.SecondRatio(minutes));
            }
        }

        return ratios;
    }

    private static List<(int Column, double R)> Columns(Header header) =>
    [
        .. from heading in header.Headings.Index()
           let match = RHeading().Match(Names.Fold(heading.Item.Label))
           let number = match.Success && NumberText.TryParse(match.Groups["r"].Value.Replace('p', '.'), out double value)
               ? value
               : 0
           let r = number > 1 ? number / 100 : number
           where Convectivity.IsPossible(r)
           select (heading.Index, r),
    ];

    [GeneratedRegex(@"^((r|k|fc)[ _]?=? ?)?(?<r>\d*[.,p]?\d+) ?%?$")]
    private static partial Regex RHeading();
}
