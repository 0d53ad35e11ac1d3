using IdfRaster.App.Messages;
using IdfRaster.Gis.Storage;
using IdfRaster.Text;
using Microsoft.AspNetCore.Http.Features;

namespace IdfRaster.App.Hosting;

/// <summary>A file that the page sends as a request's body.</summary>
internal static class SentFile
{
    public const long MostBytes = 2_000_000_000;

    public static string Limit => NumberText.Bytes(MostBytes);

    /// <summary>Streams it to a new file.</summary>
    /// <param name="http">The request.</param>
    /// <param name="name">What the user calls it.</param>
    /// <param name="target">Where it goes, in a folder that exists. It is cut short if the request is.</param>
    public static async Task Save(HttpContext http, string name, string target)
    {
        if (http.Request.ContentLength > MostBytes)
        {
            throw new InputException(StudioMessages.TooLarge(name, Limit));
        }

        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MostBytes;
        await using var file = StagedFile.Create(target);
        await http.Request.Body.CopyToAsync(file, http.RequestAborted);
    }
}
