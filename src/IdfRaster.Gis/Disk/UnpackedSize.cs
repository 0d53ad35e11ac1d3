using System.IO.Compression;
using IdfRaster.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>Holds what is read whole from a zip archive, such as a workbook or a KMZ, to the limit on a file's size.</summary>
internal static class UnpackedSize
{
    public static bool IsZip(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4, ..];

    /// <summary>Refuses an archive whose members of interest unpack, together, to more than the limit.</summary>
    /// <exception cref="InvalidDataException">It is not a sound archive.</exception>
    public static void Check(Stream zip, string path, Func<string, bool> isRead)
    {
        using var archive = new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true);
        var members = archive.Entries.Where(member => isRead(member.FullName)).ToList();
        string limit = NumberText.Bytes(TextFile.MaxBytes);
        double stated = members.Sum(member => (double)Math.Max(member.Length, member.CompressedLength));
        if (stated > TextFile.MaxBytes)
        {
            throw new InputException(StorageMessages.UnpacksTooLarge(path, NumberText.Bytes(stated), limit));
        }

        long room = TextFile.MaxBytes;
        foreach (var member in members)
        {
            room -= Measure(member, zip, room);
            if (room < 0)
            {
                throw new InputException(StorageMessages.UnpacksPastLimit(path, limit));
            }
        }
    }

    /// <summary>A member's true size, counted no further than just past <paramref name="most"/>.</summary>
    private static long Measure(ZipArchiveEntry member, Stream zip, long most)
    {
        // The member's own stream stops at the stated size, which GDAL reads past. Opening it serves only to leave the
        // archive at the start of the packed bytes.
        using var stopsShort = member.Open();
        using var unpacked = new DeflateStream(zip, CompressionMode.Decompress, leaveOpen: true);
        Span<byte> block = stackalloc byte[32_768];
        long size = 0;
        try
        {
            while (size <= most && unpacked.Read(block) is > 0 and int read)
            {
                size += read;
            }
        }
        catch (InvalidDataException)
        {
            // It is stored unpacked, or it is damaged and its reader will say so.
        }

        return Math.Max(size, member.CompressedLength);
    }
}
