using System.Net;
using System.Net.NetworkInformation;
using IdfRaster.App.Hosting;

namespace IdfRaster.Cli.Tests.App;

/// <summary>Every request here goes to the app that the test started.</summary>
public sealed class GuardTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Only_the_token_lets_a_client_in_and_only_from_the_apps_own_page()
    {
        using var app = new RunningApp(folder.Path);
        using var stranger = app.Stranger();
        string[] shut = ["/", "/page/app.js", "/api/ask/sources", "/?token=", "/?token=" + new string('0', 32)];
        foreach (string path in shut.Append(app.Address.PathAndQuery[..^1]))
        {
            Assert.Equal(HttpStatusCode.Forbidden, await Status(stranger, path));
        }

        Assert.Equal(HttpStatusCode.Forbidden, await Status(stranger, "/", "Cookie", $"idfraster-{app.Address.Port}=0"));

        using var client = app.Stranger();
        using var first = await client.GetAsync(app.Address);
        Assert.Contains("samesite=strict; httponly", first.Headers.GetValues("Set-Cookie").Single());
        string policy = first.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Equal(HttpStatusCode.OK, await Status(client, "/api/ask/sources", "Origin", app.Origin));
        Assert.Equal(HttpStatusCode.NotFound, await Status(client, "/page/..%2FIdfRaster.App.csproj"));

        (string Header, string Value)[] foreign =
        [
            ("Host", $"other.invalid:{app.Address.Port}"), ("Host", "127.0.0.1:1"),
            ("Origin", "http://other.invalid"), ("Origin", "http://127.0.0.1:1"), ("Origin", "null"),
        ];
        foreach (var (header, value) in foreign)
        {
            Assert.Equal(HttpStatusCode.Forbidden, await Status(client, app.Address.PathAndQuery, header, value));
        }

        Assert.Equal(HttpStatusCode.Forbidden, await Status(client, "/api/ask/sources", "Sec-Fetch-Site", "same-site"));
    }

    [Fact]
    public async Task The_browser_is_handed_a_token_that_works_once()
    {
        string opener = folder.Write("bin/xdg-open", $"#!/bin/sh\ncd '{folder.Path}' && echo \"$1\" > half && mv half opened\n");
        ProgramRun.Of("chmod", "+x", opener).Succeeds();
        var start = Tool.Process("app", "--folder", folder["work"]);
        start.Environment["PATH"] = folder["bin"] + Path.PathSeparator + start.Environment["PATH"];
        using var app = new RunningApp(start);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["opened"]), TimeSpan.FromMinutes(1)));
        string handed = new Uri((await File.ReadAllTextAsync(folder["opened"])).Trim()).PathAndQuery;
        Assert.DoesNotContain(app.Address.Query[^32..], handed);

        using var browser = app.Stranger();
        using var late = app.Stranger();
        string asCookie = $"idfraster-{app.Address.Port}={handed[^32..]}";
        Assert.Equal(HttpStatusCode.Forbidden, await Status(late, "/", "Cookie", asCookie));
        Assert.Equal(HttpStatusCode.OK, await Status(browser, handed));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(late, handed));
        Assert.Equal(HttpStatusCode.OK, await Status(browser, "/api/ask/sources"));
        Assert.Equal(HttpStatusCode.OK, await Status(late, app.Address.PathAndQuery));
    }

    [Fact]
    public void It_listens_on_loopback_alone_keeps_its_port_and_ends_when_asked()
    {
        using var app = new RunningApp(folder["new"]);

        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal([IPAddress.Loopback], listeners.Where(end => end.Port == app.Address.Port).Select(end => end.Address));
        var second = Tool.Run("app", "--no-browser", "--folder", folder["new"], "--port", $"{app.Address.Port}");
        Assert.Equal(1, second.ExitCode);
        Assert.Contains($"Port {app.Address.Port} is in use", second.Error);
        Assert.Contains(folder["new"], app.Stop().Succeeds().Output);
    }

    [Fact]
    public void Other_commands_run_with_no_AspNet_to_load()
    {
        string plain = folder.Write(
            "plain.json", """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" } } }""");
        ProgramRun Run(params string[] words) =>
            ProgramRun.Of("dotnet", ["exec", "--runtimeconfig", plain, typeof(Program).Assembly.Location, .. words]);

        Run("point", "mexico", "--at", "19.43,-99.13").Succeeds();
        Assert.Contains("Microsoft.", Run("app", "--no-browser", "--folder", folder.Path).Error);
    }

    [Theory]
    [InlineData("..")]
    [InlineData("../secret.txt")]
    [InlineData("study/../../secret.txt")]
    [InlineData("/secret.txt")]
    [InlineData(@"..\secret.txt")]
    [InlineData("C:secret.txt")]
    [InlineData(".. /secret.txt")]
    [InlineData("a\0b")]
    [InlineData("")]
    [InlineData("link/secret.txt")]
    [InlineData("link/new/file.txt")]
    public void No_name_leads_out_of_the_working_folder(string name)
    {
        var workspace = new Workspace(folder["work"]);
        folder.Write("work-other/secret.txt", "");
        Directory.CreateSymbolicLink(folder["work/link"], folder["work-other"]);

        Assert.Throws<InputException>(() => workspace.PathOf(name));
        Assert.Equal(Path.Combine(workspace.Root, "Año 1", "a..b", "c.csv"), workspace.PathOf("Año 1", "a..b/c.csv"));
    }

    [Fact]
    public void Errors_call_a_setting_by_its_label()
    {
        var text = Failures.Describe(new InputException(Setting.ReturnPeriods.With("10"))).Text;

        Assert.Equal("“Return periods: 10”", text.In(PageVoice.Of(Language.English, PageControls.OfStudies, "work")));
        Assert.Equal("«Periodos de retorno: 10»", text.In(PageVoice.Of(Language.Spanish, PageControls.OfStudies, "work")));
    }

    private static async Task<HttpStatusCode> Status(HttpClient client, string path, string? header = null, string? value = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        if (header is not null)
        {
            request.Headers.Add(header, value);
        }

        using var response = await client.SendAsync(request);
        return response.StatusCode;
    }
}
