using IdfRaster.Cli.Messages;
using IdfRaster.Gis.Answers;
using IdfRaster.Gis.Disk;
using IdfRaster.Gis.Regions;
using IdfRaster.Text;

namespace IdfRaster.Cli.Help;

/// <summary>
/// Values that a shell has split at a space. The parser would take the second half for a region or a file, and the error would
/// then be about something that the user never meant.
/// </summary>
internal static class Slips
{
    private static readonly string[] NumberLists = ["--at", "--bbox", "--durations", "--return-periods", "--levels"];

    /// <summary>The error and its remedy, or null when there is no such slip.</summary>
    public static Message? Find(IReadOnlyList<string> words)
    {
        for (int index = 0; index + 2 < words.Count; index++)
        {
            var (option, value) = (words[index], words[index + 1]);
            var following = words.Skip(index + 2).TakeWhile(word => !IsInput(word));
            bool takesWords = option is "--where" or "--state" || (option == "--at" && SiteFinder.IsName(value));
            if (takesWords && RestOfValue(value, words.Skip(index + 2)) is { Count: > 0 } rest)
            {
                return UsageMessages.SpaceInValue(option, $"{option} {ShellText.QuotePhrase([value, .. rest])}");
            }

            if (NumberLists.Contains(option) && following.TakeWhile(IsPartOfNumbers).ToList() is { Count: > 0 } numbers)
            {
                return UsageMessages.SpaceInList(option, $"{option} {Rejoin([value, .. numbers])}");
            }
        }

        return null;
    }

    /// <summary>The words up to the next option or input. In "Ciudad de México" the last word is no region.</summary>
    private static List<string> RestOfValue(string value, IEnumerable<string> following)
    {
        var rest = new List<string>();
        foreach (string word in following)
        {
            string previous = rest.LastOrDefault(value);
            bool isUnfinished = previous.EndsWith(',') || Names.Match(previous, "de");
            if (word.StartsWith('-') || (IsInput(word) && !isUnfinished))
            {
                break;
            }

            rest.Add(word);
        }

        return rest;
    }

    private static bool IsInput(string word) =>
        Path.Exists(LocalPath.SplitChoice(PeriodPrefix.Split(word).Value).File) || BundledRegions.FileOf(word) is not null;

    private static bool IsPartOfNumbers(string word) => word.TrimStart('-', '+') is [',' or ';' or (>= '0' and <= '9'), ..];

    /// <summary>With semicolons, in quotes, where commas mark decimals.</summary>
    private static string Rejoin(string[] parts)
    {
        string[] items = [.. parts.Select(part => part.Trim(',', ';')).Where(item => item.Length > 0)];
        bool hasDecimalCommas = items.All(item => item.Count(letter => letter == ',') == 1 && !item.Contains('.'));
        return hasDecimalCommas ? $"\"{string.Join(';', items)}\"" : string.Join(',', items);
    }
}
