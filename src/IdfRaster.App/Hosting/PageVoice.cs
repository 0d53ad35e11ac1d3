using Microsoft.Extensions.DependencyInjection;

namespace IdfRaster.App.Hosting;

/// <summary>How the page speaks: in the language of its switch, and only of what the screen that asks has.</summary>
internal static class PageVoice
{
    /// <summary>Set by the page's switch.</summary>
    private const string Cookie = "idfraster-lang";

    public static Voice Voice(this HttpContext http) => http.Features.Get<Voice>()!;

    /// <param name="language">The reader's.</param>
    /// <param name="controls">The screen's.</param>
    /// <param name="workspace">The folder of the studies.</param>
    public static Voice Of(Language language, PageControls controls, string workspace)
    {
        var editor = new PageEditor(controls, workspace);
        return new Voice(language, setting => editor.NameOf(setting, language)) { Edit = editor.Edit };
    }

    public static Task Choose(HttpContext http, Language usual, RequestDelegate next)
    {
        Language[] known = [Language.Spanish, Language.English];
        var language = known.FirstOrDefault(language => language.Code == http.Request.Cookies[Cookie], usual);
        bool isAsking = http.Request.Path.StartsWithSegments("/api/ask", StringComparison.Ordinal);
        var workspace = http.RequestServices.GetRequiredService<Workspace>();
        http.Features.Set(Of(language, isAsking ? PageControls.OfAsking : PageControls.OfStudies, workspace.Root));
        return next(http);
    }
}
