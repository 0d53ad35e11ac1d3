using System.Runtime.InteropServices;
using System.Text;

namespace IdfRaster.Gis.Tables;

/// <summary>The container of an xls file: named streams, stored in chains of sectors. The layout is that of [MS-CFB].</summary>
internal sealed class CompoundFile
{
    private const int EntrySize = 128;
    private const int MiniSectorSize = 64;

    private readonly byte[] file;
    private readonly int sectorSize;
    private readonly List<int> nextSector = [];

    public CompoundFile(byte[] file)
    {
        this.file = file;
        sectorSize = 1 << BitConverter.ToUInt16(file, 30);

        // The header lists the first 109 sectors of the allocation table. Each further list ends with where the next is.
        int most = file.Length / sectorSize;
        List<int> tableSectors = [.. Integers(file.AsSpan(76, 109 * sizeof(int)))];
        for (int list = BitConverter.ToInt32(file, 68); list >= 0 && tableSectors.Count < most;)
        {
            var entries = Integers(Sector(list));
            tableSectors.AddRange(entries[..^1]);
            list = entries[^1];
        }

        foreach (int sector in tableSectors.Where(sector => sector >= 0).Take(most))
        {
            nextSector.AddRange(Integers(Sector(sector)));
        }
    }

    private int FirstDirectorySector => BitConverter.ToInt32(file, 48);

    private int SmallestFullStream => BitConverter.ToInt32(file, 56);

    private int FirstMiniTableSector => BitConverter.ToInt32(file, 60);

    /// <summary>The first stream with one of these names, padded to whole sectors.</summary>
    public byte[]? Read(params string[] names)
    {
        byte[][] entries = [.. ReadChain(FirstDirectorySector).Chunk(EntrySize)];
        if (Array.Find(entries, entry => names.Contains(NameOf(entry), StringComparer.OrdinalIgnoreCase)) is not { } found)
        {
            return null;
        }

        if (SizeOf(found) >= SmallestFullStream)
        {
            return ReadChain(StartOf(found));
        }

        // Small streams share the root entry's stream, which has an allocation table of its own.
        byte[] shared = ReadChain(StartOf(entries[0]));
        return [.. Chain(StartOf(found), [.. Integers(ReadChain(FirstMiniTableSector))], shared.Length / MiniSectorSize)
            .SelectMany(sector => shared.Skip(sector * MiniSectorSize).Take(MiniSectorSize))];
    }

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static int StartOf(byte[] entry) => BitConverter.ToInt32(entry, 116);

    private static int SizeOf(byte[] entry) => BitConverter.ToInt32(entry, 120);

    private static ReadOnlySpan<int> Integers(ReadOnlySpan<byte> bytes) => MemoryMarshal.Cast<byte, int>(bytes);

    /// <summary>A damaged chain can be a loop, so it is cut at the number of sectors that there are.</summary>
    private static IEnumerable<int> Chain(int first, List<int> next, int most)
    {
        for (int sector = first; sector >= 0 && sector < next.Count && most-- > 0; sector = next[sector])
        {
            yield return sector;
        }
    }

    private byte[] ReadChain(int first)
    {
        using var bytes = new MemoryStream();
        foreach (int sector in Chain(first, nextSector, file.Length / sectorSize))
        {
            bytes.Write(Sector(sector));
        }

        return bytes.ToArray();
    }

    /// <summary>Some writers leave the last sector short.</summary>
    private ReadOnlySpan<byte> Sector(int number)
    {
        int start = (int)Math.Min((number + 1L) * sectorSize, file.Length);
        return file.AsSpan(start, Math.Min(sectorSize, file.Length - start));
    }
}
