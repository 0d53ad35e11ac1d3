namespace IdfRaster.Cli.Tests.Released;

/// <summary>Every option, argument and choice of release 1.0.0 is still taken.</summary>
public sealed class OptionTests
{
    /// <summary>
    /// A refusal names the first word that the parser does not know. So when it names this one, at the end of a line, all
    /// before it was parsed, and the command did not have to run.
    /// </summary>
    private const string Unknown = "--zzzz";

    [Fact]
    public void Every_released_option_and_argument_parses()
    {
        Assert.All(Script.Lines("options.txt"), line =>
        {
            string[] words = line.Split(' ');
            Assert.True(Parses(words), $"'{line}' no longer parses.");
            if (words is [.., "VALUE"])
            {
                Assert.True(LacksValue(words[..^1]), $"'{line}' no longer takes a value.");
            }
            else if (words is [.., ['-', ..]])
            {
                Assert.False(LacksValue(words), $"'{line}' now needs a value.");
            }
        });
    }

    [Theory]
    [InlineData("point --dropped")]
    [InlineData("point --dropped VALUE")]
    [InlineData("flows dropped")]
    [InlineData("doctor ARGUMENT")]
    public void What_a_command_does_not_take_is_noticed(string line) => Assert.False(Parses(line.Split(' ')));

    [Theory]
    [InlineData("--version")]
    [InlineData("--help")]
    [InlineData("-h")]
    [InlineData("-?")]
    [InlineData("flows estimate -h")]
    public void Help_and_version_answer(string line) => Assert.NotEmpty(Tool.Run(line.Split(' ')).Succeeds().Output);

    [Fact]
    public void Every_released_choice_is_accepted()
    {
        using var folder = new TempFolder();
        Assert.All(Script.Lines("choices.txt"), line => Tool.Run(Script.Arguments(line, folder)).Succeeds());
    }

    private static bool Parses(string[] words)
    {
        var run = Tool.Run([.. words, Unknown]);
        return run.ExitCode == 2 && run.Error.Contains(Unknown, StringComparison.Ordinal);
    }

    /// <summary>Whether the line is refused for its last option. No line here has inputs, so none can write.</summary>
    private static bool LacksValue(string[] words) => Tool.Run(words).Error.Contains($"'{words[^1]}'", StringComparison.Ordinal);
}
