using System.Buffers.Binary;
using System.Text;

namespace IdfRaster.Cli.Tests.Inputs;

/// <summary>The external types of NetCDF 3, by their numbers in the format's specification.</summary>
public enum NcType
{
    None = 0,
    Bits8 = 1,
    Text = 2,
    Bits16 = 3,
    Bits32 = 4,
    Real = 5,
    LongReal = 6,
}

/// <summary>Writes NetCDF 3 byte by byte, since GDAL would mend the types and attributes that the tests are about.</summary>
internal sealed class ClassicNetCdf
{
    private readonly List<(string Name, int Size)> dimensions = [];
    private readonly List<(string Name, string[] Axes, NcType Type, double[] Values, Attribute[] Attributes)> variables = [];

    public static Attribute Text(string name, string text) => new(name, NcType.Text, [.. text.Select(letter => (double)letter)]);

    /// <summary>A dimension. Without units it has no coordinate variable.</summary>
    public ClassicNetCdf Axis(string name, string? units, params double[] coordinates)
    {
        dimensions.Add((name, coordinates.Length));
        return units is null ? this : Variable(name, name, NcType.LongReal, coordinates, Text("units", units));
    }

    /// <summary>A whole number keeps its low bits, so 200 and -56 are the same byte.</summary>
    public ClassicNetCdf Variable(string name, string axes, NcType type, double[] values, params Attribute[] attributes)
    {
        variables.Add((name, axes.Split(' '), type, values, attributes));
        return this;
    }

    public string Save(string path)
    {
        File.WriteAllBytes(path, [.. Header(Header(0).Count), .. variables.SelectMany(one => Values(one.Type, one.Values))]);
        return path;
    }

    private static byte[] Number(NcType type, double value)
    {
        byte[] bytes = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(bytes, type switch
        {
            NcType.Real => BitConverter.SingleToInt32Bits((float)value),
            NcType.LongReal => BitConverter.DoubleToInt64Bits(value),
            _ => (long)value,
        });
        return bytes[^(type switch { NcType.Bits8 or NcType.Text => 1, NcType.Bits16 => 2, NcType.LongReal => 8, _ => 4 })..];
    }

    private static byte[] Count(int count) => Number(NcType.Bits32, count);

    private static byte[] Padded(byte[] bytes) => [.. bytes, .. new byte[-bytes.Length & 3]];

    private static byte[] Values(NcType type, double[] values) => Padded([.. values.SelectMany(value => Number(type, value))]);

    private static byte[] Name(string name) => [.. Count(name.Length), .. Padded(Encoding.ASCII.GetBytes(name))];

    private List<byte> Header(int start)
    {
        List<byte> header = [.. "CDF\u0001"u8, .. Count(0), .. Count(10), .. Count(dimensions.Count)];
        header.AddRange(dimensions.SelectMany(dimension => Name(dimension.Name).Concat(Count(dimension.Size))));
        header.AddRange([.. Count(0), .. Count(0), .. Count(11), .. Count(variables.Count)]);
        foreach (var (name, axes, type, values, attributes) in variables)
        {
            header.AddRange([.. Name(name), .. Count(axes.Length)]);
            header.AddRange(axes.SelectMany(axis => Count(dimensions.FindIndex(dimension => dimension.Name == axis))));
            header.AddRange([.. Count(attributes.Length == 0 ? 0 : 12), .. Count(attributes.Length)]);
            foreach (var (key, kind, items) in attributes)
            {
                header.AddRange([.. Name(key), .. Count((int)kind), .. Count(items.Length), .. Values(kind, items)]);
            }

            int size = Values(type, values).Length;
            header.AddRange([.. Count((int)type), .. Count(size), .. Count(start)]);
            start += size;
        }

        return header;
    }

    internal sealed record Attribute(string Name, NcType Type, double[] Values);
}
