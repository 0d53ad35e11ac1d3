using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;
using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Vocabulary;
using IdfRaster.Text;

namespace IdfRaster.Gis.Gauges;

/// <summary>
/// A daily file of Mexico's Servicio Meteorológico Nacional. The 2018 and 2020 layouts have day/month/year and spaces, and
/// the 2025 one has year-month-day and tabs. In all three, rain in mm comes right after the date.
/// </summary>
internal static partial class SmnFile
{
    /// <summary>Between spaces, a value further than this from the date belongs to the next column.</summary>
    private const int WidestGap = 6;

    /// <summary>More bad lines than this share are no slips: the dates have probably been rewritten.</summary>
    private const double MostBadLines = 0.05;

    public static GaugeFormat Format { get; } =
        new() { Name = GaugeFileMessages.SmnDailyName, Extensions = [".txt"], KnowsHead = IsOne, Read = Read };

    private static ReadOnlySpan<byte> Separators => " \t;,|"u8;

    public static bool HasLetterhead(GaugeFile file) => Letterhead().IsMatch(file.Head);

    /// <summary>An empty record for the gauge that any of SMN's reports names at its top.</summary>
    public static GaugeRecord GaugeOf(GaugeFile file)
    {
        var record = GaugeHeading.Read(file.Head.Split('\n', '\r'), file.Path);
        record.Agency = "SMN-CONAGUA";
        return record;
    }

    /// <summary>Whether a file is a daily file.</summary>
    /// <exception cref="InputException">It is another of SMN's reports.</exception>
    private static bool IsOne(GaugeFile file)
    {
        if (!HasLetterhead(file))
        {
            return false;
        }

        if (DailyHeadings().IsMatch(file.Head))
        {
            return true;
        }

        if (Normals().IsMatch(file.Head))
        {
            throw new InputException(GaugeFileMessages.SmnNormals(file.Path));
        }

        if (Extremes().IsMatch(file.Head))
        {
            throw new InputException(GaugeFileMessages.SmnExtremes(file.Path));
        }

        return false;
    }

    private static List<GaugeRecord> Read(GaugeFile file)
    {
        var record = GaugeOf(file);
        var readings = new DailyReadings(record);
        ReadOnlySpan<byte> bytes = file.ReadBytes();
        int number = 0, good = 0, bad = 0;
        (int Number, string Text) firstBad = (0, "");
        foreach (var range in bytes.Split(bytes.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r'))
        {
            number++;
            var line = bytes[range].TrimStart(" \""u8).TrimEnd("\r\0\u001A"u8);
            if (line is not [>= (byte)'0' and <= (byte)'9', ..])
            {
                continue;
            }

            if (AddDay(line, readings))
            {
                good++;
            }
            else if (bad++ == 0)
            {
                firstBad = (number, Encoding.Latin1.GetString(line[..Math.Min(line.Length, 24)]).Replace('\t', ' '));
            }
        }

        if (good + bad == 0)
        {
            throw new InputException(GaugeFileMessages.SmnWithoutReadings(file.Path));
        }

        if (bad > 0)
        {
            var badLines = GaugeFileMessages.BadLines(bad, firstBad.Number, firstBad.Text);
            if (bad > MostBadLines * good)
            {
                throw new InputException(GaugeFileMessages.SmnDamaged(file.Path, badLines));
            }

            record.Note(Reason.UnreadableLines, badLines);
        }

        return [readings.Finish()];
    }

    private static bool AddDay(ReadOnlySpan<byte> line, DailyReadings readings)
    {
        int end = line.IndexOfAny(Separators) is >= 0 and int found ? found : line.Length;
        if (DateOf(line[..end].TrimEnd((byte)'"')) is not { } date)
        {
            return false;
        }

        var cell = NextCell(line[end..]);
        if (Utf8Parser.TryParse(cell, out double depth, out int used) && used == cell.Length && double.IsFinite(depth))
        {
            readings.Add(date, depth);
            return true;
        }

        string text = Encoding.Latin1.GetString(cell);
        if (NumberText.TryParse(text, out depth) || MissingValues.IsDry(text))
        {
            readings.Add(date, depth);
            return true;
        }

        return MissingValues.IsMark(text);
    }

    /// <summary>The cell after the date. An empty one stays empty, or evaporation would be read as rain.</summary>
    private static ReadOnlySpan<byte> NextCell(ReadOnlySpan<byte> rest)
    {
        int gap = rest.IndexOfAnyExcept((byte)' ');
        if (gap is < 0 or > WidestGap)
        {
            return [];
        }

        bool spaced = !Separators.Contains(rest[gap]);
        var cell = spaced ? rest[gap..] : rest[(gap + 1)..].TrimStart((byte)' ');
        int end = cell switch
        {
            [(byte)'"', ..] => cell[1..].IndexOf((byte)'"') + 1,
            _ when spaced => cell.IndexOfAny(Separators[..3]),
            _ => cell.IndexOf(rest[gap]),
        };
        return (end < 0 ? cell : cell[..end]).Trim(" \""u8);
    }

    private static DateOnly? DateOf(ReadOnlySpan<byte> text)
    {
        Span<char> letters = stackalloc char[Math.Min(text.Length, 20)];
        Encoding.Latin1.GetChars(text[..letters.Length], letters);
        return WrittenDate.Parse(letters)?.Date;
    }

    [GeneratedRegex(@"BASES? DE DATOS CLIMATOL|SERVICIO METEOROL|CNA-SMN")]
    private static partial Regex Letterhead();

    [GeneratedRegex(@"(^|[\r\n])[\s"",;]*(FECHA[\s"",;]+)?PRECIP[\s"",;]+EVAP")]
    private static partial Regex DailyHeadings();

    /// <summary>A gauge may stand at an Escuela Normal.</summary>
    [GeneratedRegex(@"NORMAL(ES)? CLIMATOL|(^|[\r\n])[\s""]*NORMAL[\s"",;]+[0-9]")]
    private static partial Regex Normals();

    [GeneratedRegex(@"VALORES EXTREMOS|Repetido")]
    private static partial Regex Extremes();
}
