namespace IdfRaster.Cli.Tests.Reading;

/// <summary>
/// A folder of Samples/cases: small synthetic files in the forms that agencies and people save, each made from known values.
/// </summary>
internal sealed class Case(string name) : IDisposable
{
    private readonly TempFolder results = new();

    /// <summary>The path of one of its files, or else of a result.</summary>
    public string this[string file] => Path.Exists(Sample(file)) ? Sample(file) : results[file];

    /// <summary>Runs words without spaces. Those that name its files, or start with "out", become paths.</summary>
    public ProgramRun Run(string words) => Tool.Run([.. words.Split(' ').Select(WithPath)]);

    /// <summary>
    /// Fits Gumbel by moments with no daily factor, and returns the station table's rows with all that was said.
    /// </summary>
    public (List<Dictionary<string, double>> Gauges, string Said) Fit(string words)
    {
        words += words.Contains("--daily-factor", StringComparison.Ordinal) ? "" : " --daily-factor 1";
        var run = Run($"fit {words} --estimator moments --bootstrap 0 --out out.csv --overwrite").Succeeds();
        return (Repository.Numbers(File.ReadAllText(results["out.csv"])), run.Error);
    }

    public void Dispose() => results.Dispose();

    private string Sample(string file) => Repository.File($"tests/IdfRaster.Cli.Tests/Samples/cases/{name}/{file}");

    private string WithPath(string word)
    {
        int start = word.IndexOf('=', StringComparison.Ordinal) + 1;
        string file = word[start..];
        bool isPath = Path.Exists(Sample(file)) || file.StartsWith("out", StringComparison.Ordinal);
        return isPath ? word[..start] + this[file] : word;
    }
}
