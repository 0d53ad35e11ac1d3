using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using IdfRaster.App;
using IdfRaster.App.Messages;
using IdfRaster.Cli.Messages;
using IdfRaster.Cli.Options;
using IdfRaster.Cli.Output;

namespace IdfRaster.Cli.Commands;

internal static class AppCommand
{
    public static Command Create(Terminal terminal) =>
        new Verb("app", AppHelp.Summary, "idfraster app").Running(AppSettings.All, Run, terminal);

    /// <summary>Only this method names the server, so no other command loads ASP.NET.</summary>
    private static void Run(Choices choices, Terminal terminal)
    {
        var (folder, port) = (choices.Get(Setting.Folder), choices.Get(Setting.Port));
        var server = AppServer.StartAsync(folder, port, terminal.Voice.Language).GetAwaiter().GetResult();
        try
        {
            terminal.Print(AppHelp.Running(server.Address, server.Folder));
            terminal.Out.Flush();
            if (!choices.Get(Setting.NoBrowser))
            {
                OpenBrowser(server.NewInvitation(), terminal);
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
