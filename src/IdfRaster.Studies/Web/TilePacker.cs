using System.IO.Compression;
using System.Runtime.CompilerServices;
using IdfRaster.Grids;

namespace IdfRaster.Studies.Web;

/// <summary>Packs tiles of codes as their deflated misses, which tiles.js undoes. One thread owns it.</summary>
internal sealed class TilePacker
{
    /// <summary>A square with this side and one code is a zone of one value, and no chance of a smooth field.</summary>
    private const int PlateauSide = 8;

    private static readonly ZLibCompressionOptions Compression =
        new() { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };

    private readonly TileMisses misses = new();

    /// <summary>
    /// Packs a tile that is drawn in classes. One with a zone of one value is kept exactly, or else a zone on a class's limit
    /// would be speckled with both colours.
    /// </summary>
    public byte[] PackDrawn(ReadOnlySpan<ushort> tile, int tolerance) => Pack(tile, HasPlateau(tile) ? 0 : tolerance);

    /// <summary>Packs one whole tile or more.</summary>
    public byte[] Pack(ReadOnlySpan<ushort> tiles, int tolerance)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, Compression, leaveOpen: true))
        {
            for (int start = 0; start < tiles.Length; start += Tile.Cells)
            {
                deflate.Write(misses.Of(tiles.Slice(start, Tile.Cells), tolerance));
            }
        }

        return packed.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasPlateau(ReadOnlySpan<ushort> codes)
    {
        for (int top = 0; top < Tile.Side; top += PlateauSide)
        {
            for (int corner = top * Tile.Side; corner < (top + 1) * Tile.Side; corner += PlateauSide)
            {
                ushort code = codes[corner];
                int rows = 0;
                while (code != 0 && !codes.Slice(corner + (rows * Tile.Side), PlateauSide).ContainsAnyExcept(code))
                {
                    if (++rows == PlateauSide)
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }
}
