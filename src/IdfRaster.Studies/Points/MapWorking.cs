using IdfRaster.Gis.Storage;
using IdfRaster.Methods;
using IdfRaster.Text;

namespace IdfRaster.Studies.Points;

/// <summary>The one step of a working whose depths were read from finished maps.</summary>
internal static class MapWorking
{
    public static WorkingStep Step(MappedCurves cell)
    {
        var table = Depths(cell.Depths.Axes, cell.Depths.Depths);
        List<WorkingPart> parts = [PointMessages.CellRead(cell.R), table, PointMessages.Rule];
        if (cell.Bounds is not null)
        {
            parts.Add(PointMessages.BoundsRead);
        }

        return new WorkingStep(PointMessages.ReadingStep, parts);
    }

    /// <summary>Durations down and return periods across.</summary>
    public static PrintedTable Depths(IdfAxes axes, double[] depths)
    {
        var headings = axes.Periods.Select(period => PointMessages.PeriodHeading(period.Years));
        var table = new PrintedTable([PointMessages.Minutes, .. headings]);
        foreach (var (duration, row) in axes.Durations.Zip(depths.Chunk(axes.Periods.Count)))
        {
            table.Add([duration.Minutes, .. row.Select(depth => NumberText.Fixed(depth, 3))]);
        }

        return table;
    }
}
