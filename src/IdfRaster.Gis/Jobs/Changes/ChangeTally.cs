using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Gis.Jobs.Changes;

/// <summary>Sums one layer's old and new values over one area, and keeps the cell that moved most.</summary>
internal sealed class ChangeTally(Grid grid, Crs crs)
{
    private double mapped;
    private double weights;
    private double oldSum;
    private double newSum;
    private (double Percent, int Column, int Row) peak;

    public bool IsEmpty => weights == 0;

    /// <summary>NaN where either value is missing, or where the old one is not above zero.</summary>
    public static double Percent(double before, double now) => before > 0 ? 100 * ((now / before) - 1) : double.NaN;

    /// <summary>Adds cells that follow one another in a row of the grid.</summary>
    public void Add(int column, int row, ReadOnlySpan<double> before, ReadOnlySpan<double> now)
    {
        // Cells of equal degrees shrink towards the poles.
        double weight = crs.IsGeographic ? Math.Cos(double.DegreesToRadians(grid.CentreY(row))) : 1;
        for (int cell = 0; cell < now.Length; cell++)
        {
            if (double.IsNaN(now[cell]))
            {
                continue;
            }

            mapped += weight;
            double percent = Percent(before[cell], now[cell]);
            if (double.IsNaN(percent))
            {
                continue;
            }

            if (IsEmpty || Math.Abs(percent) > Math.Abs(peak.Percent))
            {
                peak = (percent, column + cell, row);
            }

            weights += weight;
            oldSum += weight * before[cell];
            newSum += weight * now[cell];
        }
    }

    public AreaChange Result(int areaNumber, Message area, ManifestLayer layer)
    {
        var (longitude, latitude) = Projection.Between(crs, Crs.Wgs84).Apply(grid.CentreX(peak.Column), grid.CentreY(peak.Row));
        return new AreaChange(areaNumber, area, layer)
        {
            OldMean = oldSum / weights,
            NewMean = newSum / weights,
            Peak = peak.Percent,
            Latitude = latitude,
            Longitude = Meridian.Near(longitude, 0),
            Compared = weights / mapped,
        };
    }
}
