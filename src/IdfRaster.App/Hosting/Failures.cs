using IdfRaster.App.Messages;
using IdfRaster.Gis.Disk;

namespace IdfRaster.App.Hosting;

/// <summary>
/// The one way that an error reaches the page. An endpoint just throws, and the answer is <c>{ "error": "words" }</c>.
/// </summary>
internal static class Failures
{
    public static async Task Word(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            var (status, text) = Describe(error);
            await Send(http, status, text);
        }
    }

    /// <summary>Also for work that outlives its request.</summary>
    public static (int Status, Message Text) Describe(Exception error) => error switch
    {
        AggregateException several => several.InnerExceptions.Select(Describe).MinBy(failure => failure.Status),
        TypeInitializationException { InnerException: { } cause } => Describe(cause),
        InputException refusal => (StatusCodes.Status422UnprocessableEntity, refusal.Text),
        BadHttpRequestException bad => (bad.StatusCode, AppMessages.BadRequest),
        OperationCanceledException => (StatusCodes.Status499ClientClosedRequest, AppMessages.Stopped),
        _ when SystemFailure.Is(error) => (StatusCodes.Status500InternalServerError, SystemFailure.Describe(error)),
        OutOfMemoryException => (StatusCodes.Status500InternalServerError, AppMessages.OutOfMemory),
        _ => (StatusCodes.Status500InternalServerError, AppMessages.OwnFault(error.GetType().Name, SystemFailure.WordsOf(error))),
    };

    /// <summary>A person who came by the address bar gets the bare words.</summary>
    public static Task Send(HttpContext http, int status, Message text)
    {
        string words = text.In(http.Voice());
        var answer = http.Request.Path.StartsWithSegments("/api", StringComparison.Ordinal)
            ? Results.Json(new { error = words }, statusCode: status)
            : Results.Text(words, "text/plain; charset=utf-8", statusCode: status);
        return answer.ExecuteAsync(http);
    }
}
