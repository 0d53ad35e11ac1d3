using System.Text.RegularExpressions;

namespace IdfRaster.Cli.Tests;

/// <summary>Holds the README and the docs to the program.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => CommandsOf(page).Count > 0)];

    private static IEnumerable<string> Pages => Directory.GetFiles(Repository.File("docs"), "*.md")
        .Select(page => "docs/" + Path.GetFileName(page))
        .Concat(["README.md", "sample-inputs/README.md"]);

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void A_pages_commands_run_in_its_order(string page)
    {
        using var folder = new TempFolder();
        Directory.CreateSymbolicLink(folder["sample-inputs"], Repository.File("sample-inputs"));
        Assert.All(CommandsOf(page), command =>
        {
            var start = Tool.Process([.. Word().Matches(command).Skip(1).Select(word => word.Value.Replace("\"", ""))]);
            start.WorkingDirectory = folder.Path;
            ProgramRun.Of(start).Succeeds();
        });
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.All(Pages, page =>
        Assert.All(Link().Matches(File.ReadAllText(Repository.File(page))), link =>
        {
            string file = link.Groups["file"].Value;
            string target = file.Length == 0
                ? Repository.File(page)
                : Path.Combine(Path.GetDirectoryName(Repository.File(page))!, file);
            Assert.True(Path.Exists(target), $"{link.Value} in {page}");
            if (link.Groups["heading"].Success)
            {
                Assert.Contains(
                    link.Groups["heading"].Value, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Anchor));
            }
        }));

    [Fact]
    public void The_readme_lists_every_page() => Assert.All(
        Pages.Where(page => page.StartsWith("docs/", StringComparison.Ordinal)),
        page => Assert.Contains($"({page})", File.ReadAllText(Repository.File("README.md"))));

    private static string Anchor(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
            .Where(letter => letter == '-' || char.IsLetterOrDigit(letter)));

    /// <summary>The idfraster lines of a page's sh blocks. Its make lines are run by .ci/run.</summary>
    private static List<string> CommandsOf(string page) => [.. ShellBlock().Matches(File.ReadAllText(Repository.File(page)))
        .SelectMany(block => block.Groups[1].Value.Replace("\\\n", " ").Split('\n'))
        .Select(line => line.Split(" #")[0].Trim())
        .Where(line => line.Length > 0 && !line.StartsWith('#') && !line.StartsWith("make ", StringComparison.Ordinal))];

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex("""([^\s"]|"[^"]*")+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#\s]*)(#(?<heading>[^)\s]+))?\)")]
    private static partial Regex Link();
}
