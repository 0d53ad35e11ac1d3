using IdfRaster.App.Hosting;
using IdfRaster.App.Messages;
using IdfRaster.Arithmetic;
using IdfRaster.Gis.Gdal;
using IdfRaster.Gis.Inputs;
using IdfRaster.Gis.Layers;
using IdfRaster.Grids;
using IdfRaster.Studies.Styles;
using Dimension = NetTopologySuite.Geometries.Dimension;

namespace IdfRaster.App.Maps;

/// <summary>Shows a raster or features of the working folder. No file stays open.</summary>
internal static class FileScenes
{
    /// <summary>A larger raster is shown by evenly spaced cells.</summary>
    private const int MostCellsAcross = 1024;

    public static void Map(RouteGroupBuilder api) =>
        api.MapGet("/map/file/tile", (string path, string? crs, bool isR, string tile, Workspace workspace) =>
        {
            using var layer = Open(workspace.PathOf(path), crs);
            var raster = layer as RasterLayer ?? throw new InputException(AppMessages.BadRequest);
            double factor = FactorOf(raster, isR);
            double[] values = Read(raster, new SceneGrid(raster.Footprint).TileNamed(tile));
            return SceneTile.Pack(Array.ConvertAll(values, value => value * factor));
        });

    public static Layer Open(string path, string? crs) =>
        new LayerOpener(string.IsNullOrEmpty(crs) ? null : crs, new WarningLog())
            .Open(path, Message.Verbatim(Path.GetFileName(path)), LayerKinds.Raster | LayerKinds.Features);

    public static Scene Of(FeatureLayer layer, IEnumerable<Area> named)
    {
        var grid = new SceneGrid(layer.Footprint);
        var areas = named.ToLookup(area => area.Feature.Shape.Dimension == 0);
        var points = from area in areas[true]
                     from point in Shapes.Transform(area.Feature.Shape, layer.Crs, Crs.Wgs84).Coordinates
                     select new ScenePoint(area.Name, point.Y, point.X);
        var scene = new Scene(grid) { Areas = SceneArea.Of(areas[false], layer.Crs, grid), Gauges = [.. points] };

        // Towns show that a file lies where it should, but their names would take the place of its polygons' labels.
        return layer.Features.Any(feature => feature.Shape.Dimension == Dimension.Surface) ? scene : scene.WithTowns();
    }

    /// <param name="raster">The file, open.</param>
    /// <param name="path">Its path in the working folder.</param>
    /// <param name="crs">The one that it was opened with.</param>
    /// <param name="isR">Whether it is shown as the R that it gives, which it may hold as a percentage.</param>
    public static Scene Of(RasterLayer raster, string path, string? crs, bool isR)
    {
        string tiles = $"/api/map/file/tile{QueryString.Create("path", path).Add("crs", crs ?? "").Add("isR", $"{isR}")}";
        double factor = FactorOf(raster, isR);
        double[] survey = [.. raster.Survey().Where(double.IsFinite).Select(value => value * factor)];
        var range = survey.Length == 0 ? new Interval(0, 0) : new Interval(survey[0], survey[^1]);
        var legend = Legend.Of(Path.GetFileName(raster.Name), isR ? "" : raster.Unit, ClassBreaks.Even(range), range, Ramp.Depth);
        return new Scene(new SceneGrid(raster.Footprint)) { Shading = new Shading(tiles, legend) }.WithTowns();
    }

    private static double FactorOf(RasterLayer raster, bool isR) => isR ? StatedRain.MeasureOfR(raster).Factor : 1;

    /// <summary>Each cell takes the raster's cell that it lies in, so the file is seen as it is.</summary>
    private static double[] Read(RasterLayer raster, SceneTile tile)
    {
        int width = Math.Min(raster.All.Width, MostCellsAcross);
        int height = Math.Min(raster.All.Height, MostCellsAcross);
        double[] cells = new double[width * height];
        raster.Read(raster.All, cells, width);

        bool[] wanted = new bool[Tile.Cells];
        Tile.MarkAll(tile.Window, wanted);
        var samples = new Samples(tile.Grid, Crs.Wgs84);
        samples.MoveTo(tile.Window, wanted);
        var (columns, rows, _) = samples.In(raster);
        double[] values = new double[Tile.Cells];
        Array.Fill(values, double.NaN);
        for (int sample = 0; sample < samples.Count; sample++)
        {
            double column = columns[sample] * width / raster.All.Width;
            double row = rows[sample] * height / raster.All.Height;
            if (column >= 0 && column < width && row >= 0 && row < height)
            {
                int cell = (sample / tile.Window.Width * Tile.Side) + (sample % tile.Window.Width);
                values[cell] = cells[((int)row * width) + (int)column];
            }
        }

        return values;
    }
}
