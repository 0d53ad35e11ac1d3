using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;

namespace IdfRaster.Gis.MapSets;

/// <summary>Tells whether an open layer is the one that its manifest describes.</summary>
internal sealed class LayerCheck(Manifest manifest, Grid grid, Crs crs)
{
    /// <summary>Of the greatest value. Sums of the same cells in another order differ by far less.</summary>
    private const double MeanTolerance = 1e-10;

    /// <summary>The root of a difference of sums keeps half of their digits.</summary>
    private const double DeviationTolerance = 1e-6;

    public bool Passes(ManifestLayer layer, RasterLayer raster)
    {
        // An .aux.xml can move a layer or scale it, and leave its file as it was.
        var (own, expected) = (raster.Extent, grid.Extent);
        double shift = Math.Abs(own.West - expected.West) + Math.Abs(own.North - expected.North)
            + Math.Abs(own.East - expected.East) + Math.Abs(own.South - expected.South);
        bool hasOurNoData = raster.NoData is Tile.NoData or RasterWriter.ByteNoData;
        if (raster.All != grid.All || shift > grid.CellWidth / 1000 || raster.IsPacked || !hasOurNoData)
        {
            return false;
        }

        if (manifest.Sha256 is not { } written)
        {
            return HasStatisticsOf(layer, raster);
        }

        // A GIS adds statistics to the .aux.xml, which is no harm.
        bool IsAsWritten(string file) => written.GetValueOrDefault(Path.GetFileName(file)) == Checksum.Of(file);
        return IsAsWritten(raster.Files[0]) && (raster.Files.Skip(1).All(IsAsWritten) || raster.Crs.IsSameAs(crs));
    }

    /// <summary>For a manifest with no checksums. It reads every cell.</summary>
    private static bool HasStatisticsOf(ManifestLayer layer, RasterLayer raster)
    {
        long count = 0;
        double sum = 0;
        double squares = 0;
        foreach (var (_, values) in raster.ReadTiles())
        {
            foreach (double value in values.Span)
            {
                if (!double.IsNaN(value))
                {
                    count++;
                    sum += value - layer.Mean;
                    squares += (value - layer.Mean) * (value - layer.Mean);
                }
            }
        }

        return count == layer.Cells && Math.Abs(sum / count) <= MeanTolerance * layer.Max
            && Math.Abs(Math.Sqrt(squares / count) - layer.Stddev) <= DeviationTolerance * layer.Max;
    }
}
