namespace IdfRaster.Studies.Jobs.Study;

/// <summary>A message as a study's files hold it: in both languages, and with settings named as the command names them.</summary>
internal sealed record StoredText(string Message, string MessageEs)
{
    private static readonly Voice English = new(Language.English, setting => setting.Stored);

    internal Message Text => new($"{Message}", $"{MessageEs}");

    public static StoredText Of(Message text) => new(text.In(English), text.In(English.In(Language.Spanish)));
}
