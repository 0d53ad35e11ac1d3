using System.Diagnostics;
using System.Globalization;

namespace IdfRaster.Benchmark;

/// <summary>A command to time, and its runs so far. In its arguments, OUT stands for a folder of its own.</summary>
internal sealed class Job(string name, string workFolder, params string[] command)
{
    private readonly List<(double Seconds, double CpuSeconds, double Megabytes)> runs = [];

    public string Name => name;

    public string Output { get; } = Path.Combine(workFolder, string.Concat(name.Where(char.IsAsciiLetterOrDigit)));

    /// <summary>What is done before each run, and not timed.</summary>
    public Action? Prepare { get; set; }

    /// <summary>Whether the command times a part of its own work, and prints that.</summary>
    public bool PrintsItsSeconds { get; init; }

    /// <summary>The median wall time.</summary>
    public double Seconds => Median(runs.Select(run => run.Seconds));

    /// <summary>The median time of all its threads, in the program and in the system.</summary>
    public double CpuSeconds => Median(runs.Select(run => run.CpuSeconds));

    /// <summary>The most resident memory that any one of its processes had, in any run.</summary>
    public double PeakMegabytes => runs.Max(run => run.Megabytes);

    public double WrittenMegabytes { get; private set; }

    public string Row =>
        $"| {name} | {Seconds:G3} | {runs.Min(run => run.Seconds):G3} to {runs.Max(run => run.Seconds):G3} "
        + $"| {CpuSeconds:G3} | {PeakMegabytes:F0} | {WrittenMegabytes:F0} |";

    /// <summary>Runs the jobs in turn, so that a slow spell of the machine falls on them all.</summary>
    public static void RunInTurn(int rounds, params Job[] jobs)
    {
        for (int round = 0; round < rounds; round++)
        {
            Array.ForEach(jobs, job => job.Run());
        }

        Console.WriteLine("\n| Job | Median, s | Range, s | CPU, s | Peak memory, MB | Written, MB |\n|---|---|---|---|---|---|");
        Array.ForEach(jobs, job => Console.WriteLine(job.Row));
        Console.WriteLine();
    }

    public void Discard()
    {
        if (Directory.Exists(Output))
        {
            Directory.Delete(Output, recursive: true);
        }
    }

    private double Median(IEnumerable<double> values) => values.Order().ElementAt(runs.Count / 2);

    private void Run()
    {
        Discard();
        Directory.CreateDirectory(Output);
        Prepare?.Invoke();

        // The last job's files must not still be on their way to the disk.
        ProgramRun.Of("sync").Succeeds();
        var words = command.Select(word => word.StartsWith("OUT", StringComparison.Ordinal) ? Output + word[3..] : word);
        var clock = Stopwatch.StartNew();
        var run = ProgramRun.Of("/usr/bin/time", ["-f", "%U %S %M", .. words]).Succeeds();
        double seconds = PrintsItsSeconds ? double.Parse(run.Output, CultureInfo.InvariantCulture) : clock.Elapsed.TotalSeconds;
        double[] used = Array.ConvertAll(
            run.Error.TrimEnd().Split('\n')[^1].Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
        runs.Add((seconds, CpuSeconds: used[0] + used[1], Megabytes: used[2] * 1024 / 1e6));
        WrittenMegabytes =
            new DirectoryInfo(Output).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length) / 1e6;
        Console.Error.WriteLine($"{name}: {seconds:F2} s");
    }
}
