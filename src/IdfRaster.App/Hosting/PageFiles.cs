using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using IdfRaster.Studies.Web;
using Microsoft.AspNetCore.StaticFiles;

namespace IdfRaster.App.Hosting;

/// <summary>Serves the folder Page, which is embedded, under /page. HTML gets its words on the way.</summary>
internal static partial class PageFiles
{
    /// <summary>Names a folder to serve in its place, so that whoever works on the page need not build.</summary>
    private const string FolderVariable = "IDFRASTER_PAGE";

    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", (HttpContext http) => Serve("index.html", http.Voice()));
        routes.MapGet("/page/words.js", (HttpContext http) =>
            Script($"export const words = {JsonSerializer.Serialize(PageWords.In(http.Voice()))};\n"));
        routes.MapGet("/page/fonts/{name}.ttf", (string name) =>
            Send(Embedded(typeof(WebAtlas).Assembly, name + ".ttf"), ".ttf"));
        routes.MapGet("/page/{**name}", (string name, HttpContext http) => Serve(name, http.Voice()));
    }

    public static IResult Script(string text) => Results.Text(text, "text/javascript; charset=utf-8");

    public static string ContentType(string name) =>
        ContentTypes.TryGetContentType(name, out string? type) ? type : "application/octet-stream";

    /// <summary>Windows builds name a resource's folders with backslashes.</summary>
    public static Stream? Embedded(Assembly assembly, string name) =>
        assembly.GetManifestResourceNames().FirstOrDefault(known => known.Replace('\\', '/') == name) is { } found
            ? assembly.GetManifestResourceStream(found)
            : null;

    private static IResult Serve(string name, Voice voice)
    {
        var file = Open(name);
        if (file is null || !name.EndsWith(".html", StringComparison.Ordinal))
        {
            return Send(file, name);
        }

        var words = PageWords.In(voice);
        using var template = new StreamReader(file);
        string page = Placeholder().Replace(
            template.ReadToEnd(), found => WebUtility.HtmlEncode(words[found.Groups["group"].Value][found.Groups["key"].Value]));
        return Results.Text(page, "text/html; charset=utf-8");
    }

    private static IResult Send(Stream? file, string name) =>
        file is null ? Results.NotFound() : Results.Stream(file, ContentType(name));

    private static Stream? Open(string name)
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is not { Length: > 0 } folder)
        {
            return Embedded(typeof(PageFiles).Assembly, "Page/" + name);
        }

        string path = new Workspace(folder).PathOf(name);
        return File.Exists(path) ? File.OpenRead(path) : null;
    }

    [GeneratedRegex(@"\{\{(?<group>\w+)\.(?<key>\w+)\}\}")]
    private static partial Regex Placeholder();
}
