using System.Runtime.CompilerServices;

namespace IdfRaster.Messages;

/// <summary>
/// Something that a person reads: a code with its arguments, worded in each language. It becomes text only where it is
/// shown. Messages are declared in static classes, beside the code that says them.
/// </summary>
/// <param name="english">The wording in English.</param>
/// <param name="spanish">The wording in Mexican Spanish, with the same arguments.</param>
/// <param name="code">The name of the member that makes it.</param>
internal sealed class Message(Wording english, Wording spanish, [CallerMemberName] string code = "") : IEquatable<Message>
{
    public string Code => code;

    /// <summary>The text in English, for the files whose words never change with the language.</summary>
    public string English => In(Language.English);

    public string Spanish => In(Language.Spanish);

    /// <summary>Text that is the same in every language: a name, a formula, or another program's words.</summary>
    public static Message Verbatim(string text) => new($"{text}", $"{text}");

    /// <summary>A user's own words, given in either language or in both. Null when there are none.</summary>
    public static Message? Given(string? english, string? spanish)
    {
        string? first = string.IsNullOrWhiteSpace(english) ? null : english;
        string? second = string.IsNullOrWhiteSpace(spanish) ? null : spanish;
        return first is null && second is null ? null : new Message($"{first ?? second}", $"{second ?? first}");
    }

    /// <summary>Sentences one after another. Those that are null are left out.</summary>
    public static Message Join(params IEnumerable<Message?> sentences) => Join(" ", sentences);

    /// <summary>The same, but null when they all are.</summary>
    public static Message? JoinAny(params Message?[] sentences) =>
        sentences.Any(sentence => sentence is not null) ? Join(sentences) : null;

    /// <summary>Messages with a separator between them. Those that are null are left out.</summary>
    public static Message Join(string separator, IEnumerable<Message?> parts)
    {
        var joined = new Wording(0, 0);
        foreach (var (index, part) in parts.OfType<Message>().Index())
        {
            joined.AppendLiteral(index == 0 ? "" : separator);
            joined.AppendFormatted(part);
        }

        return new Message(joined, joined);
    }

    public Wording WordingIn(Language language) => language == Language.Spanish ? spanish : english;

    public string In(Voice voice) => voice.Edit is { } edit
        ? edit(In(voice with { Edit = null }), voice.Language)
        : WordingIn(voice.Language).Render(voice);

    /// <summary>The text of a message that names no setting, such as a caption.</summary>
    public string In(Language language) => In(Voice.Library.In(language));

    public bool Equals(Message? other) => other is not null && English == other.English;

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => English;
}
