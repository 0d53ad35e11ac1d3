using System.Net;
using IdfRaster.App.Asking;
using IdfRaster.App.Hosting;
using IdfRaster.App.Maps;
using IdfRaster.App.Messages;
using IdfRaster.App.Studies;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace IdfRaster.App;

/// <summary>The local web server behind <c>idfraster app</c>.</summary>
internal sealed class AppServer : IAsyncDisposable
{
    private readonly WebApplication host;
    private readonly Guard guard;

    private AppServer(WebApplication host, Guard guard, string folder)
    {
        this.host = host;
        this.guard = guard;
        Folder = folder;
    }

    /// <summary>The page's address, with the token.</summary>
    public string Address => AddressWith(guard.Token);

    public string Folder { get; }

    /// <param name="folder">The working folder. Null for the usual one.</param>
    /// <param name="port">Zero for any free port.</param>
    /// <param name="language">That of the page, until its reader chooses another.</param>
    public static async Task<AppServer> StartAsync(string? folder, int port, Language language)
    {
        var workspace = new Workspace(folder ?? Workspace.DefaultFolder);
        var guard = new Guard();
        var host = Build(port, workspace);
        host.Use((http, next) => PageVoice.Choose(http, language, next));
        host.Use(guard.Check);
        host.Use(Failures.Word);
        host.UseRouting();
        PageFiles.Map(host);
        AtlasScripts.Map(host);
        MapScreens(host.MapGroup("/api"));
        try
        {
            await host.StartAsync();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            await host.DisposeAsync();
            throw new WorkFailure(AppMessages.PortTaken(port), error);
        }

        return new AppServer(host, guard, workspace.Root);
    }

    /// <summary>An address to hand to another program. It lets in one browser, once.</summary>
    public string NewInvitation() => AddressWith(guard.NewTicket());

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await host.DisposeAsync();
    }

    private string AddressWith(string token) => $"{host.Urls.Single()}/?{Guard.TokenParameter}={token}";

    /// <summary>What the screens keep between requests. Each is made when first needed, and disposed of at the end.</summary>
    private static void AddScreens(IServiceCollection services)
    {
        AskEndpoints.AddTo(services);
        MakeEndpoints.AddTo(services);
    }

    private static void MapScreens(RouteGroupBuilder api)
    {
        FileScenes.Map(api);
        AskEndpoints.Map(api);
        MakeEndpoints.Map(api);
        ReviewEndpoints.Map(api);
    }

    /// <summary>An empty builder reads no settings from files or the environment, so none can add an address.</summary>
    private static WebApplication Build(int port, Workspace workspace)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Services.AddRoutingCore()
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .AddSingleton(workspace)
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(3));
        AddScreens(builder.Services);
        return builder.Build();
    }

    /// <summary>Leaves Ctrl-C to the command line, which has its own way with it.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
