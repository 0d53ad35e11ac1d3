namespace IdfRaster.Benchmark;

/// <summary>How soon <c>point</c> answers for one place, and what many sites cost.</summary>
internal sealed class Points(Bench bench)
{
    private const int Rounds = 21;

    public void OnePlace()
    {
        (string Name, string Program)[] forms =
        [
            ("bin/idfraster", bench.Head.Launcher),
            (".NET tool", bench.Head.InstallTool()),
            ("Linux archive", bench.Head.UnpackArchive()),
        ];
        string[] question = ["point", "mexico", "--at", "19.43,-99.13"];
        Job.RunInTurn(Rounds, Array.ConvertAll(forms, form => new Job(form.Name, bench.Work, [form.Program, .. question])));
    }

    public void Sites()
    {
        Job Of(int count) =>
            bench.Tool($"point, {count:N0} sites", "point", "mexico", "--sites", WriteSites(count), "--out", "OUT/sites.csv");
        Job[] jobs = [Of(10_000), Of(1_000_000)];
        Job.RunInTurn(1, jobs);
        Array.ForEach(jobs, job => job.Discard());
    }

    /// <summary>Scattered over the central plateau, which is all land.</summary>
    private string WriteSites(int count)
    {
        var random = new Random(1);
        string path = Path.Combine(bench.Work, $"sites-{count}.csv");
        File.WriteAllLines(path, Enumerable.Range(1, count)
            .Select(site => $"{site},{19 + (6 * random.NextDouble()):F5},{-104 + (5 * random.NextDouble()):F5}")
            .Prepend("site,lat,lon"));
        return path;
    }
}
