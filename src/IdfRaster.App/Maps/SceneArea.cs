using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Layers;
using IdfRaster.Studies.Styles;

namespace IdfRaster.App.Maps;

/// <summary>An outline or a line, in cells of its scene, as an atlas's areas are.</summary>
/// <param name="Name">Written on it, where it has room.</param>
/// <param name="X">The column of the name.</param>
/// <param name="Y">Its row.</param>
/// <param name="Room">How far that is from the nearest edge.</param>
/// <param name="Rings">As x and y by turns.</param>
internal sealed record SceneArea(string Name, double X, double Y, double Room, IReadOnlyList<double[]> Rings)
{
    public static List<SceneArea> Of(IEnumerable<Area> areas, Crs crs, SceneGrid scene)
    {
        var grid = scene.Cells;
        return [.. areas.Select(area =>
        {
            var whole = Shapes.Transform(area.Feature.Shape, crs, Crs.Wgs84);
            var shape = Area.Simplified(whole, grid.CellWidth / 2);
            var heart = Area.Heart(shape);
            double turn = Meridian.Near(whole.Coordinate.X, grid.CentreX(grid.Width / 2)) - whole.Coordinate.X;
            double[] InCells(double x, double y) => [Math.Round(grid.ColumnAt(x + turn), 1), Math.Round(grid.RowAt(y), 1)];

            var rings = Shapes.Paths(shape.IsEmpty ? whole : shape)
                .Select(ring => ring.X.Zip(ring.Y, InCells).SelectMany(point => point).ToArray());
            double[] name = InCells(heart.X, heart.Y);
            return new SceneArea(area.Name, name[0], name[1], heart.Room / grid.CellWidth, [.. rings]);
        })];
    }
}
