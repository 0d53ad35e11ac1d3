using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using IdfRaster.App;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;
using static IdfRaster.Cli.Options.CommonOptions;

namespace IdfRaster.Cli.Commands;

internal static class AppCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = Value(Setting.Folder, "DIR", AppHelp.Folder);
        var port = Value(Setting.Port, "N", AppHelp.Port);
        var noBrowser = Flag(Setting.NoBrowser, AppHelp.NoBrowser);
        var command = new Verb("app", AppHelp.Summary, "idfraster app") { folder, port, noBrowser };
        command.SetAction(parsed =>
            Run(parsed.GetValue(folder), parsed.GetCount(port, 0, ushort.MaxValue) ?? 0, !parsed.GetValue(noBrowser), terminal));
        return command;
    }

    /// <summary>Only this method names the server, so no other command loads ASP.NET.</summary>
    private static void Run(string? folder, int port, bool opensBrowser, Terminal terminal)
    {
        var server = AppServer.StartAsync(folder, port, terminal.Voice.Language).GetAwaiter().GetResult();
        try
        {
            terminal.Print(AppHelp.Running(server.Address, server.Folder));
            terminal.Out.Flush();
            if (opensBrowser)
            {
                OpenBrowser(server.Address, terminal);
            }

            terminal.Cancellation.WaitHandle.WaitOne();
        }
        finally
        {
            server.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    private static void OpenBrowser(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Note(AppHelp.NoBrowserFound);
        }
    }
}
