using System.Text.RegularExpressions;
using IdfRaster.Gis.Disk;

namespace IdfRaster.App.Studies;

/// <summary>Says things of one study as the page should: files by their short names, and settings by their labels.</summary>
internal sealed partial class StudyVoice(Voice voice, string folder)
{
    public string Say(Message message)
    {
        string text = LocalPath.Final(message.In(voice));
        foreach (string start in new[] { Path.Combine(folder, Drafts.Inputs), folder })
        {
            text = text.Replace(start + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
        }

        return text;
    }

    /// <summary>A study's record holds finished sentences, which name settings as the command line does.</summary>
    public string SayStored(string english, string? spanish) => Flag().Replace(
        Say(Message.Given(english, spanish) ?? Message.Verbatim("")),
        flag => voice.NameOf(new Setting(flag.Groups["key"].Value)));

    [GeneratedRegex(@"(?<![\w-])--(?<key>[a-z][a-z0-9]*(-[a-z0-9]+)*)")]
    private static partial Regex Flag();
}
