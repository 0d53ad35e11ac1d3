using IdfRaster.Calibration;
using IdfRaster.Gis.Jobs.Calibrating;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;

namespace IdfRaster.Studies.Accuracy;

/// <summary>The tables of a calibration.</summary>
internal static class CalibrationReport
{
    /// <summary>The coefficient file. A reader needs only its first four columns.</summary>
    public static ResultTable Coefficients(CalibrateResult result)
    {
        var table = new ResultTable("r", "a", "b", "c", "gauges", "error_pct");
        foreach (var group in result.Groups)
        {
            var (r, a, b, c) = group.Coefficients;
            table.Add(r, a, b, c, group.Curve.Gauges, Math.Round(group.FittedError, 2));
        }

        return table;
    }

    public static void Write(CalibrateResult result, TextWriter writer, Voice voice)
    {
        writer.WriteLine(ComparisonLabels.Caption.In(voice));
        Groups(result).Write(writer, voice);
        writer.WriteLine(ComparisonLabels.MeanErrors(result.FittedError, result.BuiltInError).In(voice));
        writer.WriteLine();
        if (result.Trial is not { } trial)
        {
            writer.WriteLine(ComparisonLabels.NoTrial(GaugeGroups.LeastForTrial).In(voice));
            return;
        }

        writer.WriteLine(ComparisonLabels.Trial(trial.Sites.Count, GaugeGroups.FoldsFor(trial.Sites.Count)).In(voice));
        ComparisonReport.Summary(trial).Write(writer, voice);
    }

    private static PrintedTable Groups(CalibrateResult result)
    {
        var table = new PrintedTable(
            "R", "a", "b", "c", ComparisonLabels.Gauges, ComparisonLabels.FittedError, ComparisonLabels.BuiltInError);
        foreach (var group in result.Groups)
        {
            var (r, a, b, c) = group.Coefficients;
            table.Add(
                NumberText.Fixed(r, 3), NumberText.Fixed(a, 2), NumberText.Fixed(b, 2), NumberText.Fixed(c, 4),
                group.Curve.Gauges, NumberText.Fixed(group.FittedError, 1), NumberText.Fixed(group.BuiltInError, 1));
        }

        return table;
    }
}
