namespace IdfRaster.Benchmark;

/// <summary>The national job and its atlas, against other ways to make them.</summary>
internal sealed class NationalMaps(Bench bench)
{
    /// <summary>Each zone's middle R, unblended, in a product of two terms.</summary>
    private static readonly string[] PlainZones = ["--method", "chen-anchored", "--r-bound", "mid", "--r-blend", "0"];

    public void Default()
    {
        var exact = bench.Maps("idfraster, --exact", "--exact");
        var ours = bench.Maps("idfraster");
        var numpy = NumPy("NumPy script, given R", Path.Combine(exact.Output, "convectivity.tif"));
        var floor = new Job("GDAL's floor", bench.Work, GdalPrograms.Python, Peer("floor.py"), ours.Output, "OUT")
        {
            PrintsItsSeconds = true,
        };
        Job.RunInTurn(Bench.Rounds, exact, ours, floor, numpy);
        Compare(ours, numpy);
        Compare(exact, numpy);
        Console.WriteLine($"- {ours.Name}: {ours.Seconds / floor.Seconds:F2} times the floor");
    }

    /// <summary>The recipe takes minutes, so these run once.</summary>
    public void Scripts()
    {
        var ours = bench.Maps("idfraster, plain zones", PlainZones);
        var numpy = NumPy("NumPy script, plain zones");
        var recipe = new Job("GDAL recipe, plain zones", bench.Work, "bash", Peer("gdal-recipe.sh"), Bench.Mexico, "OUT");
        Job.RunInTurn(1, ours, numpy, recipe);
        Compare(ours, numpy);
        Compare(ours, recipe);
    }

    public void Atlas()
    {
        var maps = bench.Maps("maps");
        Job.RunInTurn(1, maps);
        Job.RunInTurn(Bench.Rounds, bench.Tool("atlas", "atlas", maps.Output, "--out", "OUT"));
    }

    public void Demo() => Job.RunInTurn(
        Bench.Rounds, new Job("make demo", bench.Work, "make", "-C", bench.Head.Folder, "demo") { Prepare = bench.Head.Renew });

    /// <summary>More layers, and more cells.</summary>
    public void Scale()
    {
        string[] twoLayers = ["--durations", "60", "--return-periods", "100"];
        string durations = string.Join(',', Enumerable.Range(1, 36).Select(step => 5 * step));
        Job.RunInTurn(
            1,
            bench.Maps("30 arc-seconds, 2 layers", twoLayers),
            bench.Maps("30 arc-seconds, 432 layers", "--durations", durations),
            bench.Maps("3 arc-seconds, 2 layers", ["--cell-size", "3arcsec", .. twoLayers]));
    }

    /// <summary>It needs about 60 GB of disk.</summary>
    public void Finest() => Job.RunInTurn(
        1, bench.Maps("1 arc-second, 2 layers", "--cell-size", "1arcsec", "--durations", "60", "--return-periods", "100"));

    private static string Peer(string name) => Repository.File("tests/IdfRaster.Benchmark/Peers/" + name);

    /// <summary>Fails unless the two agree in every cell.</summary>
    private static void Compare(Job ours, Job peer)
    {
        string agreement = ProgramRun.Of(GdalPrograms.Python, Peer("agree.py"), peer.Output, ours.Output).Succeeds().Output;
        Console.WriteLine(
            $"- {ours.Name} against the {peer.Name}: {peer.Seconds / ours.Seconds:F2} times the speed, "
            + $"{100 * ours.WrittenMegabytes / peer.WrittenMegabytes:F0} % of the bytes; {agreement.Trim()}");
    }

    private Job NumPy(string name, params string[] rFile) =>
        new(name, bench.Work, [GdalPrograms.Python, Peer("numpy-tuned.py"), Bench.Mexico, "OUT", "120", .. rFile]);
}
