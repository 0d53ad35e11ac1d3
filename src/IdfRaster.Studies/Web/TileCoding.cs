using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IdfRaster.Gis.MapSets;
using IdfRaster.Grids;
using IdfRaster.Studies.Styles;

namespace IdfRaster.Studies.Web;

/// <summary>
/// How a layer's values become 16-bit codes for the page, which tiles.js undoes. A code counts steps from the middle of its
/// range, in the value or in its logarithm. Code 0 is no data.
/// </summary>
/// <param name="IsLogarithmic">Whether the steps are in the logarithm.</param>
/// <param name="Step">From one code to the next. Rounding moves a value by up to half of it.</param>
internal sealed record TileCoding(bool IsLogarithmic, double Step)
{
    private const int Middle = 32768;

    /// <summary>A bound's ratio to its estimate is within 0.4 %, so the bound is within 0.5 % of its layer's.</summary>
    public static TileCoding OfRatios { get; } = new(true, 0.008);

    /// <summary>
    /// Within 0.0875 %. That leaves room under 0.1 % for an intensity, which is derived from its depth though each
    /// was rounded on its own in its GeoTIFF.
    /// </summary>
    private static TileCoding OfRain { get; } = new(true, 0.00175);

    public static TileCoding For(ManifestLayer layer) => layer.Quantity switch
    {
        Theme.Flags => new(false, 1),
        Theme.Convectivity => new(false, 0.0002),
        Theme.Change => new(false, Math.Max(0.1, Math.Max(-layer.Min, layer.Max) / (Middle - 1))),
        _ => OfRain,
    };

    /// <summary>Codes values, row by row, into a whole tile. Returns how many are data.</summary>
    public int Encode(ReadOnlySpan<double> values, int width, Span<ushort> codes)
    {
        Span<double> padded = stackalloc double[Tile.Side];
        padded.Fill(double.NaN);
        codes.Clear();
        for (int row = 0; row * width < values.Length; row++)
        {
            var line = values.Slice(row * width, width);
            if (width < Tile.Side)
            {
                line.CopyTo(padded);
            }

            var from = MemoryMarshal.Cast<double, Vector<double>>(width < Tile.Side ? padded : line);
            var to = MemoryMarshal.Cast<ushort, Vector<ushort>>(codes.Slice(row * Tile.Side, Tile.Side));
            for (int i = 0; i < to.Length; i++)
            {
                to[i] = Vector.Narrow(
                    CodesOf(Vector.Narrow(from[4 * i], from[(4 * i) + 1])),
                    CodesOf(Vector.Narrow(from[(4 * i) + 2], from[(4 * i) + 3])));
            }
        }

        return codes.Length - codes.Count((ushort)0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> CodesOf(Vector<float> values)
    {
        var isData = Vector.Equals(values, values);
        if (isData == Vector<int>.Zero)
        {
            return Vector<uint>.Zero;
        }

        if (IsLogarithmic)
        {
            // Zero and less take the lowest code, and no data stays out of the logarithm's slow path.
            var least = new Vector<float>(1e-30f);
            values = Vector.Log(Vector.ConditionalSelect(Vector.GreaterThan(values, least), values, least));
        }

        var steps = Vector.ClampNative(values / (float)Step, new Vector<float>(1 - Middle), new Vector<float>(Middle - 1));
        return Vector.AsVectorUInt32((Vector.ConvertToInt32Native(Vector.Round(steps)) + new Vector<int>(Middle)) & isData);
    }
}
