using IdfRaster.Grids;
using IdfRaster.Studies.Web;

namespace IdfRaster.App.Maps;

/// <summary>A tile of a scene: a window of the grid of its level.</summary>
internal sealed record SceneTile(string Name, Grid Grid, Window Window)
{
    /// <summary>Steps of 0.2 % suit rain, R and heights alike. Zero and less fall in the lowest class.</summary>
    public static TileCoding Coding { get; } = new(IsLogarithmic: true, Step: 0.002);

    /// <summary>A whole tile's buffer of values, with NaN for no data, as the page unpacks it.</summary>
    public static string Pack(double[] values)
    {
        ushort[] codes = new ushort[Tile.Cells];
        Coding.Encode(values, Tile.Side, codes);
        return Convert.ToBase64String(new TilePacker().Pack(codes));
    }
}
