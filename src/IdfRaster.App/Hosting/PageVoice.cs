using IdfRaster.App.Messages;

namespace IdfRaster.App.Hosting;

/// <summary>How the page speaks: in the language of its switch, and calling each setting by its label.</summary>
internal static class PageVoice
{
    /// <summary>Set by the page's switch.</summary>
    private const string Cookie = "idfraster-lang";

    public static Voice Voice(this HttpContext http) => http.Features.Get<Voice>()!;

    public static Voice In(Language language) => new(language, setting => NameOf(setting).In(language));

    public static Task Choose(HttpContext http, Language usual, RequestDelegate next)
    {
        Language[] known = [Language.Spanish, Language.English];
        http.Features.Set(In(known.FirstOrDefault(language => language.Code == http.Request.Cookies[Cookie], usual)));
        return next(http);
    }

    /// <summary>A setting that has no label is not on the page. It is named by its key.</summary>
    private static Message NameOf(Setting setting)
    {
        var label = PageWords.Labelled.FirstOrDefault(known => known.Key == setting.Key)?.Label!()
            ?? Message.Verbatim(setting.Key);
        return setting.Value is null ? AppMessages.Label(label) : AppMessages.LabelWith(label, setting.Value);
    }
}
