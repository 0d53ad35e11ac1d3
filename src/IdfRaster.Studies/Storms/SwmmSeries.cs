using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using IdfRaster.Storms;
using IdfRaster.Text;

namespace IdfRaster.Studies.Storms;

/// <summary>SWMM's external time series file: each block's intensity at the time that it starts, and a zero at the end.</summary>
internal static partial class SwmmSeries
{
    /// <summary>Refuses a step that SWMM's clock cannot hold. Call it before anything is written.</summary>
    public static void CheckStep(Duration step)
    {
        if (Math.Abs(Math.IEEERemainder(step.Minutes * 60, 1)) > 1e-6)
        {
            throw new InputException(StormMessages.StepNotInSeconds(step));
        }
    }

    public static void Write(Stream stream, Hyetograph storm, IEnumerable<Message> comments, Voice voice)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\r\n" };
        foreach (var comment in comments.Append(StormMessages.SwmmGauge(Clock(storm.Step.Minutes))))
        {
            // SWMM reads the words of every line, a comment's too, into buffers of 50 bytes.
            string shortWords = LongWord().Replace(Ascii(comment.In(voice)), "$0 ");
            foreach (Match line in ShortLine().Matches(shortWords))
            {
                writer.WriteLine($"; {line.Value.Trim()}");
            }
        }

        foreach (var (block, depth) in storm.Depths.Append(0).Index())
        {
            string intensity = NumberText.Fixed(storm.Step.IntensityOf(depth), Hyetograph.Decimals);
            writer.WriteLine($"{Clock(storm.StartOf(block))} {intensity}");
        }
    }

    private static string Clock(double minutes)
    {
        long seconds = (long)Math.Round(minutes * 60);
        string clock = string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? clock : string.Create(CultureInfo.InvariantCulture, $"{clock}:{seconds % 60:00}");
    }

    /// <summary>SWMM has no set encoding, and a line break in a name would end the comment.</summary>
    private static string Ascii(string text)
    {
        // With a bare n, "año" is another word, and a rude one. "Anio" is the custom.
        string spelled = EnyeOfYear().Replace(text, enye => enye.Value == "Ñ" ? "NI" : "ni");
        return string.Concat(spelled.Select(Ascii));
    }

    private static string Ascii(char letter) => letter switch
    {
        >= ' ' and <= '~' => $"{letter}",
        '²' => "2",
        '¿' or '¡' => "",
        '«' or '»' or '“' or '”' => "\"",
        '‘' or '’' => "'",
        '–' or '—' => "-",
        _ when Names.Fold($"{letter}") is [>= 'a' and <= 'z'] plain => char.IsUpper(letter) ? plain.ToUpperInvariant() : plain,
        _ => " ",
    };

    [GeneratedRegex(@"(?<=\b[Aa])[ñÑ](?=[Oo][Ss]?\b)")]
    private static partial Regex EnyeOfYear();

    [GeneratedRegex(@"\S{40}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"\S.{0,110}(\s|$)")]
    private static partial Regex ShortLine();
}
