using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using IdfRaster.Text;

namespace IdfRaster.Gis.Disk;

/// <summary>The one place where users' bytes become text.</summary>
internal static partial class TextFile
{
    /// <summary>A century of daily values from 200 gauges, a row each, is 200 MB.</summary>
    public const long MaxBytes = 300_000_000;

    public const int MaxRows = 10_000_000;

    /// <summary>Enough to tell a file's kind and its encoding.</summary>
    public const int StartBytes = 4;

    private const int PieceBytes = 32_768;
    private const char Mark = '\uFEFF';

    /// <summary>What an empty row may hold. The zero is half of a UTF-16 character.</summary>
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\r\n\t ,;|\0"u8);

    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Read(string path) => Decode(ReadBytes(path), path);

    public static byte[] ReadBytes(string path)
    {
        using var file = Open(path);
        return ReadBytes(file);
    }

    /// <summary>All of a file that <see cref="Open"/> gave.</summary>
    public static byte[] ReadBytes(Stream file) =>
        file is MemoryStream held && held.Length == held.Capacity ? held.GetBuffer() : ReadStart(file, (int)file.Length);

    /// <summary>So many of its first bytes, or all that it has.</summary>
    public static byte[] ReadStart(Stream file, int count)
    {
        byte[] bytes = new byte[Math.Min(count, file.Length)];
        file.Position = 0;
        file.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>Opens a file, or one in a zip, so that it can be read many times and in any order.</summary>
    /// <exception cref="InputException">It cannot be read, or is beyond the limits.</exception>
    public static Stream Open(string path)
    {
        if (ZipFolder.Holding(path) is not { } zip)
        {
            return OpenOnDisk(path);
        }

        var unpacked = ZipFolder.Unpack(zip, path);
        if (unpacked.Length > MaxRows)
        {
            CheckRowCount(unpacked, path);
        }

        return unpacked;
    }

    /// <summary>Whether the bytes begin as an xlsx or an xls does.</summary>
    public static bool IsContainer(ReadOnlySpan<byte> start) =>
        UnpackedSize.IsZip(start) || start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Reads UTF-8, UTF-16 or UTF-32, or else Windows-1252.</summary>
    /// <remarks>
    /// No library does this for us. UTF.Unknown and Ude guess from the frequency of letters, and misread a short Spanish file.
    /// MimeKit takes Windows-1252 for Latin-1. None of them, nor StreamReader, knows UTF-16 without its mark.
    /// </remarks>
    public static string Decode(ReadOnlySpan<byte> bytes, string path) =>
        DecodeAs(bytes, WideEncoding(bytes) ?? EightBitEncoding(Utf8.IsValid(bytes)), path).TrimStart(Mark);

    /// <summary>As <see cref="Decode"/>, but a few lines at a time, each time that they are gone through.</summary>
    /// <param name="file">From <see cref="Open"/>. It must stay open.</param>
    /// <param name="path">What messages call it.</param>
    public static IEnumerable<string> DecodeInPieces(Stream file, string path)
    {
        // A logger may go on writing to it.
        long length = file.Length;
        var encoding = WideEncoding(ReadStart(file, StartBytes))
            ?? EightBitEncoding(WholeLines(file, length, Encoding.Latin1).All(lines => Utf8.IsValid(lines)));
        return WholeLines(file, length, encoding).Select(lines => DecodeAs(lines, encoding, path))
            .Select((text, index) => index == 0 ? text.TrimStart(Mark) : text);
    }

    /// <summary>
    /// Decodes a name or value from a GIS file. A shapefile without a .cpg reaches us as raw Windows-1252, or as UTF-8
    /// that GDAL took for Latin-1 and encoded once more.
    /// </summary>
    public static string DecodeField(ReadOnlySpan<byte> bytes) =>
        FromLatin1(TextOf(bytes, EightBitEncoding(Utf8.IsValid(bytes))));

    /// <summary>A large file stays on the disk. Any other is read at once, since a pipe cannot be read again.</summary>
    private static Stream OpenOnDisk(string path)
    {
        var file = new FileInfo(LocalPath.Existing(path));
        if (!file.Exists)
        {
            throw new InputException(FileMessages.IsFolder(path));
        }

        if (file.Length > MaxBytes)
        {
            throw new InputException(FileMessages.TooLarge(path, NumberText.Bytes(file.Length), NumberText.Bytes(MaxBytes)));
        }

        try
        {
            // Excel keeps a file open for writing while it shows it.
            FileStream OpenShared() => file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

            using var stream = OpenShared();
            if (file.Length > MaxRows)
            {
                CheckRowCount(stream, path);
                return OpenShared();
            }

            var bytes = new MemoryStream((int)file.Length);
            stream.CopyTo(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(FileMessages.Unreadable(path, SystemFailure.Describe(error)), error);
        }
    }

    /// <summary>Counts the lines that hold anything, a block at a time, so that a refusal needs no memory.</summary>
    private static void CheckRowCount(Stream stream, string path)
    {
        byte[] block = new byte[65_536];
        int read = stream.Read(block);
        if (IsContainer(block))
        {
            return;
        }

        // The row of headings is not one of the table's rows.
        int rows = -1;
        bool inRow = false;
        for (; read > 0; read = stream.Read(block))
        {
            ReadOnlySpan<byte> rest = block.AsSpan(0, read);
            while ((inRow ? rest.IndexOfAny("\r\n"u8) : rest.IndexOfAnyExcept(Blanks)) is >= 0 and int next)
            {
                rest = rest[next..];
                inRow = !inRow;
                if (inRow && ++rows > MaxRows)
                {
                    throw new InputException(StorageMessages.TooManyRows(path, MaxRows));
                }
            }
        }
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding EightBitEncoding(bool isUtf8) => isUtf8 ? Encoding.UTF8 : Encoding.Latin1;

    private static string TextOf(ReadOnlySpan<byte> bytes, Encoding encoding) =>
        encoding == Encoding.Latin1 ? FromLatin1(encoding.GetString(bytes)) : encoding.GetString(bytes);

    private static string DecodeAs(ReadOnlySpan<byte> bytes, Encoding encoding, string path)
    {
        // Old DOS programs end a file with Ctrl-Z.
        string text = TextOf(bytes, encoding).TrimEnd('\u001A', '\0');
        return text.Contains('\0', StringComparison.Ordinal) ? throw new InputException(FileMessages.NotText(path)) : text;
    }

    /// <summary>A file in pieces that end where a line does, so that no character is cut. Each overwrites the last.</summary>
    private static IEnumerable<ArraySegment<byte>> WholeLines(Stream file, long length, Encoding encoding)
    {
        byte[] feed = encoding.GetBytes("\n");
        byte[] carriageReturn = encoding.GetBytes("\r");
        bool EndsLine(ReadOnlySpan<byte> bytes) => bytes.EndsWith(feed) || bytes.EndsWith(carriageReturn);

        byte[] buffer = new byte[Math.Min(length, PieceBytes)];
        long done = 0;
        while (done < length)
        {
            int count = (int)Math.Min(buffer.Length, length - done);
            file.Position = done;
            file.ReadExactly(buffer, 0, count);
            bool isLast = done + count == length;
            while (!isLast && count > 0 && !EndsLine(buffer.AsSpan(0, count)))
            {
                count -= feed.Length;
            }

            if (count == 0)
            {
                buffer = new byte[2 * buffer.Length];
                continue;
            }

            done += count;
            yield return new ArraySegment<byte>(buffer, 0, count);
        }
    }

    /// <summary>What was meant by bytes that were read as Latin-1. A file that was joined or edited can mix encodings.</summary>
    private static string FromLatin1(string text) => NotLatin1().Replace(text, found =>
    {
        var encoding = found.Length > 1 ? Encoding.UTF8 : Windows1252;
        return encoding.GetString(Encoding.Latin1.GetBytes(found.Value));
    });

    /// <summary>A Western letter or sign in UTF-8, or its mark; or else one of the signs that Windows-1252 adds.</summary>
    [GeneratedRegex(@"[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\xBF]{2}|\xEF\xBB\xBF|[\x80-\x9F]")]
    private static partial Regex NotLatin1();
}
