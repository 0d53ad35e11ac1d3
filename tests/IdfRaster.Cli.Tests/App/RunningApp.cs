using System.Diagnostics;
using System.Text.RegularExpressions;

namespace IdfRaster.Cli.Tests.App;

/// <summary>The real program, serving a folder on a free loopback port. A second one on the same folder is a restart.</summary>
internal sealed partial class RunningApp : IDisposable
{
    private readonly Process process;

    public RunningApp(string folder, params string[] arguments)
        : this(Tool.Process(["app", "--no-browser", "--folder", folder, .. arguments]))
    {
    }

    public RunningApp(ProcessStartInfo start)
    {
        process = ProgramRun.Start(start);
        string line = process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(process.StandardError.ReadToEnd());
        Address = new Uri(Printed().Match(line).Value);
    }

    /// <summary>As it was printed, with the token.</summary>
    public Uri Address { get; }

    public string Origin => Address.GetLeftPart(UriPartial.Authority);

    /// <summary>A client that has not shown the token.</summary>
    public HttpClient Stranger() => new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(Origin) };

    /// <summary>A client that holds the cookie.</summary>
    public async Task<HttpClient> Client()
    {
        var client = Stranger();
        await client.GetStringAsync(Address);
        return client;
    }

    /// <summary>Ends it as a user would. A test's children may be born deaf to Ctrl-C, and SIGTERM takes the same way.</summary>
    public ProgramRun Stop()
    {
        ProgramRun.Of("sh", "-c", $"kill -TERM {process.Id}").Succeeds();
        return ProgramRun.Finish(process);
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    [GeneratedRegex(@"http://\S+")]
    private static partial Regex Printed();
}
