namespace IdfRaster.Benchmark;

/// <summary>What the benchmark's parts share: a folder, the commit to compare with, and ways to make jobs.</summary>
internal sealed class Bench(string work)
{
    public const int Rounds = 3;

    public static string Mexico { get; } = Repository.File("regions/mexico");

    public string Work => work;

    public Checkout Base { get; } = Checkout.OfBase(work);

    /// <summary>The last commit, for what must start from a fresh clone. Everything else runs bin/idfraster.</summary>
    public Checkout Head { get; } = Checkout.OfHead(work);

    public Job Tool(string name, params string[] arguments) => new(name, work, [Repository.File("bin/idfraster"), .. arguments]);

    public Job Maps(string name, params string[] options) => Tool(name, ["maps", "mexico", "--out", "OUT", .. options]);

    public Job OfBase(string name, params string[] arguments) => new($"{Base.Name}, {name}", work, [Base.Launcher, .. arguments]);
}
