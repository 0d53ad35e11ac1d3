using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using IdfRaster.App.Messages;

namespace IdfRaster.App.Hosting;

/// <summary>Lets in only the person who started the app: no other user of the machine, and no other page.</summary>
internal sealed class Guard
{
    public const string TokenParameter = "token";

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
        + "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>A browser starts within this time, or was never opened.</summary>
    private static readonly TimeSpan TicketLife = TimeSpan.FromMinutes(2);

    private readonly Stopwatch ticketAge = new();
    private string? ticket;

    public string Token { get; } = NewSecret();

    /// <summary>
    /// A token that works once, and briefly. It is for the command line of a browser, which every user of the machine can read.
    /// </summary>
    public string NewTicket()
    {
        ticketAge.Restart();
        return ticket = NewSecret();
    }

    public Task Check(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!IsOwnAddress(http))
        {
            return Refuse(http, AppMessages.OtherSite);
        }

        // A browser shares cookies among all the ports of a host, so two apps need two names.
        string cookie = $"idfraster-{http.Connection.LocalPort}";
        string? given = http.Request.Query[TokenParameter];
        if (AreSame(given, Token) || SpendTicket(given))
        {
            http.Response.Cookies.Append(cookie, Token, new() { HttpOnly = true, SameSite = SameSiteMode.Strict });
            return next(http);
        }

        if (!AreSame(http.Request.Cookies[cookie], Token))
        {
            return Refuse(http, AppMessages.NeedsToken);
        }

        // A page on another port counts as the same site: it gets the cookie sent, and its links and images name no Origin.
        bool isOwnPage = http.Request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin";
        return isOwnPage ? next(http) : Refuse(http, AppMessages.OtherSite);
    }

    /// <summary>Another Host is a site whose name was pointed at this machine.</summary>
    private static bool IsOwnAddress(HttpContext http)
    {
        var host = http.Request.Host;
        var origin = http.Request.Headers.Origin;
        return host.Host is "127.0.0.1" or "localhost"
            && (host.Port ?? 80) == http.Connection.LocalPort
            && (origin.Count == 0 || origin == $"http://{host.Value}");
    }

    private static Task Refuse(HttpContext http, Message reason) => Failures.Send(http, StatusCodes.Status403Forbidden, reason);

    private static string NewSecret() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    private static bool AreSame(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given ?? ""), Encoding.UTF8.GetBytes(secret));

    private bool SpendTicket(string? given) => ticket is { } unspent && AreSame(given, unspent)
        && Interlocked.CompareExchange(ref ticket, null, unspent) is not null && ticketAge.Elapsed < TicketLife;
}
