namespace IdfRaster.App.Studies;

/// <summary>Says things of one study as the page should, with its files by their short names.</summary>
internal sealed class StudyVoice(Voice voice, string folder)
{
    public string Say(Message message)
    {
        string text = message.In(voice);
        foreach (string start in new[] { Path.Combine(folder, Drafts.Inputs), folder })
        {
            text = text.Replace(start + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
        }

        return text;
    }

    /// <summary>A study's record holds finished sentences. Those of release 1.0 may lack the Spanish one.</summary>
    public string SayStored(string english, string? spanish) => Say(Message.Given(english, spanish) ?? Message.Verbatim(""));
}
