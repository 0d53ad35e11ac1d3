using IdfRaster.Arithmetic;
using IdfRaster.Gis;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Styles;

/// <summary>
/// Writes 8-bit copies of layers that hold class numbers, from 1, with a palette: the only kind of raster that ArcGIS
/// colours by itself. One thread owns it.
/// </summary>
internal sealed class ClassifiedCopies(StagedMaps maps, Credits credits, int thread) : IDisposable
{
    public const string FolderName = "classified";

    /// <summary>Plain GeoTIFF, with no predictor, which the oldest programs read.</summary>
    private readonly RasterWriter writer = new(
        maps.Grid, maps.Crs, new(CellType.Byte, Precision.Exact, TiffProfile.Compatible),
        maps.Folder.Scratch($"classes-{thread}.tif"));

    private readonly double[] cells = new double[Tile.Cells];
    private readonly bool[] hasData = new bool[Tile.Cells];

    public void Write(Theme theme, CancellationToken cancellation)
    {
        var legend = theme.Legend;
        string path = maps.Folder.Stage($"{FolderName}/{theme.Layer.File}");
        var opener = new LayerOpener(null, new WarningLog());
        using var layer = opener.OpenRaster(maps.Folder.Stage(theme.Layer.File), Setting.Classified);
        var colours = legend.Classes.Select(entry => entry.Colour);
        writer.SetPalette([default, .. colours.Select(colour => (colour.Red, colour.Green, colour.Blue))]);
        var statistics = writer.Write(
            path,
            DerivedLabel.Of(layer, theme.Caption, "class"),
            new Interval(legend.ClassOf(theme.Layer.Min) + 1, legend.ClassOf(theme.Layer.Max) + 1),
            (tile, runs, values) => Classify(layer, legend, tile, runs, values),
            cancellation);
        AuxiliaryFile.SaveCodes(path, statistics, maps.Grid, legend);
        EsriAttributeTable.Save(path, legend, AuxiliaryFile.CountsByCode(statistics));
        QgisStyle.Save(path, QgisStyle.Palette(legend), QgisStyle.Note(theme, credits));
    }

    public void Dispose() => writer.Dispose();

    private int Classify(RasterLayer layer, Legend legend, Window tile, List<Run> runs, Span<float> values)
    {
        layer.Read(tile, cells.AsSpan(0, (int)tile.Cells), tile.Width);
        Array.Clear(hasData);
        int count = 0;
        for (int row = 0; row < tile.Height; row++)
        {
            for (int column = 0; column < tile.Width; column++)
            {
                double value = cells[(row * tile.Width) + column];
                if (!double.IsNaN(value))
                {
                    hasData[(row * Tile.Side) + column] = true;
                    values[count++] = legend.ClassOf(value) + 1;
                }
            }
        }

        Tile.FindRuns(hasData, runs);
        return count;
    }
}
