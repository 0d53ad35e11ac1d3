using IdfRaster.Grids;

namespace IdfRaster.Studies.Web;

/// <summary>
/// The tiles of the page. Level 0 is the grid's own cells, and each next level halves it, until one tile holds it all.
/// Tiles are scripts, because a page opened from a folder may load scripts but may not read other files.
/// </summary>
internal sealed class TilePyramid
{
    /// <summary>At about half a byte a value, this keeps the tiles under 90 MB. The national atlas has 140 million.</summary>
    public const double MostValues = 180e6;

    private readonly Grid grid;

    /// <param name="grid">The layers' grid.</param>
    /// <param name="values">How many cells have data, in all the layers to be stored.</param>
    public TilePyramid(Grid grid, double values)
    {
        this.grid = grid;
        while (Math.Max(grid.Width, grid.Height) > Tile.Side << TopLevel)
        {
            TopLevel++;
        }

        while (values / Math.Pow(4, BaseLevel) > MostValues && BaseLevel < TopLevel)
        {
            BaseLevel++;
        }
    }

    /// <summary>The finest level that is kept.</summary>
    public int BaseLevel { get; }

    public int TopLevel { get; }

    public IEnumerable<LevelTile> TilesOf(int level) =>
        grid.All.Tiles(Tile.Side << level).Select(window => new LevelTile(level, window));
}
