using System.Text.Json.Serialization;
using IdfRaster.App.Messages;
using IdfRaster.Grids;

namespace IdfRaster.App.Maps;

/// <summary>
/// The cells of a scene, in WGS 84 whatever its data are in. Level 0 is the finest, and each next level halves it, until one
/// tile holds it all. The properties are those of an atlas's grid.
/// </summary>
internal sealed class SceneGrid
{
    /// <summary>About 5 km, so that a lone point has ground around it.</summary>
    private const double LeastDegrees = 0.05;

    public SceneGrid(Extent degrees)
    {
        var shown = degrees.Grow(Math.Max(0, LeastDegrees - Math.Min(degrees.Width, degrees.Height)) / 2);
        double cell = Math.Max(shown.Width, shown.Height) / (Tile.Side << TopLevel);
        Cells = new Grid(
            shown.West, shown.North, cell, cell, (int)Math.Round(shown.Width / cell), (int)Math.Round(shown.Height / cell));
    }

    [JsonIgnore]
    public Grid Cells { get; }

    public int Width => Cells.Width;

    public int Height => Cells.Height;

    public int BaseLevel { get; }

    public int TopLevel { get; } = 4;

    /// <summary>Degrees need a mesh of just the four corners.</summary>
    public int Steps { get; } = 1;

    public double[] Longitudes => [Cells.Extent.West, Cells.Extent.East, Cells.Extent.West, Cells.Extent.East];

    public double[] Latitudes => [Cells.Extent.North, Cells.Extent.North, Cells.Extent.South, Cells.Extent.South];

    public IEnumerable<string> Tiles => Pyramid.Select(tile => tile.Name);

    /// <summary>The one tile that holds it all.</summary>
    [JsonIgnore]
    public SceneTile Whole => Pyramid.Last();

    private IEnumerable<SceneTile> Pyramid =>
        from level in Enumerable.Range(BaseLevel, TopLevel + 1)
        let grid = AtLevel(level)
        from window in grid.All.Tiles(Tile.Side)
        select new SceneTile($"{level}_{window.Column / Tile.Side}_{window.Row / Tile.Side}", grid, window);

    public SceneTile TileNamed(string name) =>
        Pyramid.FirstOrDefault(tile => tile.Name == name) ?? throw new InputException(AppMessages.BadRequest);

    private Grid AtLevel(int level)
    {
        double cell = Cells.CellWidth * (1 << level);
        return new Grid(
            Cells.Extent.West, Cells.Extent.North, cell, cell, ((Width - 1) >> level) + 1, ((Height - 1) >> level) + 1);
    }
}
