namespace IdfRaster.Cli.Tests.Study;

/// <summary>A copy of a folder, such as one of Samples/cases, for a test that changes its files.</summary>
internal sealed class CaseCopy : IDisposable
{
    /// <summary>Few layers on few cells, to be quick.</summary>
    public const string Small = "--durations 60,1440 --return-periods 10,100 --cell-size 0.05deg --method chen-anchored";

    private readonly TempFolder folder = new();

    public CaseCopy(string source) => Copy(source, folder.Path);

    public string Path => folder.Path;

    public string this[string name] => folder[name];

    public static CaseCopy Of(string name) => new(Repository.File($"tests/IdfRaster.Cli.Tests/Samples/cases/{name}"));

    public static void Copy(string source, string target)
    {
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = System.IO.Path.Combine(target, System.IO.Path.GetRelativePath(source, file));
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    /// <summary>Runs words without spaces, in which ./ stands for this folder.</summary>
    public ProgramRun Run(string words) => Tool.Run([.. words.Split(' ').Select(word => word.Replace("./", Path + "/"))]);

    /// <summary>Makes a record as release 1.0 wrote it.</summary>
    public void DropChecksums(string record)
    {
        var json = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(this[record]))!.AsObject();
        Assert.True(json.Remove("sha256"));
        File.WriteAllText(this[record], json.ToJsonString());
    }

    public void Dispose() => folder.Dispose();
}
