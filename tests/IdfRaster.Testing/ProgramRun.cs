using System.Diagnostics;
using System.Text;

namespace IdfRaster.Testing;

/// <summary>What a program printed, and how it ended.</summary>
public sealed record ProgramRun(int ExitCode, string Output, string Error)
{
    public static ProgramRun Of(string program, params string[] arguments) => Of(new ProcessStartInfo(program, arguments));

    public static ProgramRun Of(ProcessStartInfo start)
    {
        using var process = Start(start);
        return Finish(process);
    }

    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        return Process.Start(start)!;
    }

    public static ProgramRun Finish(Process process)
    {
        string error = "";
        var reader = new Thread(() => error = process.StandardError.ReadToEnd());
        reader.Start();
        string output = process.StandardOutput.ReadToEnd();
        reader.Join();
        process.WaitForExit();
        return new ProgramRun(process.ExitCode, output, error);
    }

    public ProgramRun Succeeds()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Error}\n{Output}");
        return this;
    }

    /// <summary>Asserts exit code 2, and an error that holds each of these phrases.</summary>
    public void IsRefused(params string[] phrases)
    {
        Assert.True(ExitCode == 2, $"Exit code {ExitCode}, not 2:\n{Error}\n{Output}");
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.All(
            phrases, phrase => Assert.True(Error.Contains(phrase, StringComparison.Ordinal), $"No '{phrase}' in:\n{Error}"));
    }
}
