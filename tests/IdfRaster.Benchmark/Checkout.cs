namespace IdfRaster.Benchmark;

/// <summary>A fresh clone of one commit, and the forms of the program that it builds when they are first asked for.</summary>
internal sealed class Checkout(string name, string commit, string work)
{
    private string? launcher;

    public string Name => name;

    public string Folder { get; } = Path.Combine(work, "clone-" + commit);

    public string Launcher => launcher ??= Build("make build", "bin/idfraster");

    public static Checkout OfHead(string work) => new("today", "HEAD", work);

    public static Checkout OfBase(string work) => new("dd4b91e", "dd4b91e", work);

    public string InstallTool() => Build("make install TOOL_PLACE='--tool-path tool'", "tool/idfraster");

    public string UnpackArchive() => Build(
        "scripts/dist.sh linux-x64 && mkdir archive && tar -xzf artifacts/*.tar.gz -C archive --strip-components=1",
        "archive/idfraster");

    /// <summary>Leaves nothing built, and no compiler warm.</summary>
    public void Renew()
    {
        launcher = null;
        ProgramRun.Of("rm", "-rf", Folder).Succeeds();
        ProgramRun.Of("git", "clone", "--quiet", Repository.Root, Folder).Succeeds();
        InFolder($"git checkout --quiet {commit} && dotnet build-server shutdown");
    }

    private string Build(string commands, string program)
    {
        if (!Directory.Exists(Folder))
        {
            Renew();
        }

        InFolder($"{commands} && dotnet build-server shutdown");
        return Path.Combine(Folder, program);
    }

    private void InFolder(string commands) => ProgramRun.Of("bash", "-c", $"cd \"$0\" && {commands}", Folder).Succeeds();
}
