namespace IdfRaster.Benchmark;

/// <summary>The jobs that people wait for, each in turn with the same job of an earlier commit.</summary>
internal sealed class StudyTimes(Bench bench)
{
    private static readonly string Maxima = Repository.Outside("mexico-annual-maxima.csv");
    private static readonly string[] Nation = ["study", Maxima, "--mask", "mexico", "--out", "OUT"];

    private readonly List<string> ratios = [];

    public void Run()
    {
        if (!File.Exists(Maxima))
        {
            Console.WriteLine($"It needs {Maxima}.");
            return;
        }

        var sonora = Compare("study of Sonora", 0.5, Bench.Rounds, Pair("Sonora", [.. Nation, "--where", "name=Sonora"]));
        Compare("the same again, with a new agency", 0.2, Bench.Rounds, Again(sonora, "agency", "--agency", "Protección Civil"));
        Compare("the same again, with a year left out", 0.4, 1, Again(sonora, "year left out", "--leave-out", "26032:1990"));
        var nation = Compare("study of the nation", 0.6, 1, Pair("nation", Nation));
        Array.ForEach(nation, job => job.Discard());
        Compare("fit --plots", 0.4, 1, Pair("plots", "fit", Maxima, "--out", "OUT/fits.csv", "--plots", "OUT/plots"));
        string[] blended = ["maps", "mexico", "--cell-size", "0.1deg", "--r-blend", "0.5km", "--out", "OUT"];
        Compare("maps blended by 0.5 km, in CPU time", 0.1, 1, Pair("blended", blended), job => job.CpuSeconds);
        Compare("maps mexico", 1, Bench.Rounds, Pair("maps", "maps", "mexico", "--out", "OUT"));

        Console.WriteLine($"| Job | Today, s | {bench.Base.Name}, s | Ratio | Target |\n|---|---|---|---|---|");
        ratios.ForEach(Console.WriteLine);
    }

    private Job[] Pair(string name, params string[] arguments) => [bench.Tool(name, arguments), bench.OfBase(name, arguments)];

    /// <summary>Each program runs again over a copy of the study that it made itself.</summary>
    private Job[] Again(Job[] studies, string name, params string[] choices)
    {
        var pair = Pair(name, ["study", "OUT", "--overwrite", .. choices]);
        foreach (var (again, first) in pair.Zip(studies))
        {
            again.Prepare = () => ProgramRun.Of("cp", "-R", $"{first.Output}/.", again.Output).Succeeds();
        }

        return pair;
    }

    private Job[] Compare(string name, double target, int rounds, Job[] pair, Func<Job, double>? timeOf = null)
    {
        Job.RunInTurn(rounds, pair);
        double[] seconds = [.. pair.Select(timeOf ?? (job => job.Seconds))];
        ratios.Add($"| {name} | {seconds[0]:G3} | {seconds[1]:G3} | {seconds[0] / seconds[1]:F2} | {target} |");
        return pair;
    }
}
