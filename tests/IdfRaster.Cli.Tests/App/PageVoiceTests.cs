using System.Text.Json;
using System.Text.RegularExpressions;
using IdfRaster.App.Hosting;
using IdfRaster.App.Studies;
using IdfRaster.Cli.Tests.Wordings;
using IdfRaster.Gis.Inputs;
using IdfRaster.Methods;

namespace IdfRaster.Cli.Tests.App;

/// <summary>No message names what the screen that shows it lacks.</summary>
public sealed partial class PageVoiceTests
{
    private const string Work = "/home/ana/Mis estudios";

    public static TheoryData<string, string> Screens => new()
    {
        { "ask", "es" }, { "ask", "en" }, { "make", "es" }, { "make", "en" },
    };

    [Theory]
    [MemberData(nameof(Screens))]
    public void No_message_names_a_control_that_the_screen_lacks_a_command_or_an_internal_file(string screen, string language)
    {
        var voice = VoiceOf(screen, language);
        string[] onScreen = TextsOn(screen, voice);
        var faults = new List<string>();
        foreach (var (name, message) in CatalogueTests.Shared)
        {
            // A message is shown as it is made, or from a study's record, where it names options as the command does.
            string stored = message.In(new Voice(voice.Language, setting => setting.Stored));
            var ownQuotes = Quoted().Matches(stored).Select(quote => quote.Groups["label"].Value);
            foreach (string shown in new[] { message.In(voice), Message.Verbatim(stored).In(voice) })
            {
                var controls = Quoted().Matches(shown).Select(quote => quote.Groups["label"].Value).Except(ownQuotes);
                bool lacksOne = controls.Any(label => !onScreen.Any(text => text.StartsWith(label, StringComparison.Ordinal)));
                if (lacksOne || OutOfReach().IsMatch(shown) || shown.Length == 0)
                {
                    faults.Add($"{name}: {shown}");
                }
            }
        }

        Assert.InRange(CatalogueTests.Shared.Count(), 1000, int.MaxValue);
        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
    }

    [Fact]
    public void A_remedy_is_offered_only_on_the_screen_that_has_it()
    {
        var refusal = Message.Join(Message.Verbatim("3 min es muy poco."), MethodMessages.ChooseAnotherDuration);

        Assert.Equal("3 min es muy poco.", refusal.In(VoiceOf("ask", "es")));
        Assert.Contains("«Extrapolar»", refusal.In(VoiceOf("make", "es")), StringComparison.Ordinal);
        Assert.Equal(
            "No error is known for R, so the bounds assume that of the bundled Mexico zones, 20%.",
            BoundsMessages.RErrorAssumed("20%").In(VoiceOf("make", "en")));
    }

    [Theory]
    [InlineData("It is far. Give --at-crs EPSG:32614. Or move.", "It is far. Or move.")]
    [InlineData("It is far. Give --min-years 10, or --p24-error.", "It is far. Give “Fewest years” 10.")]
    [InlineData("It is far; 'idfraster maps' flags it.", "It is far.")]
    [InlineData("It is far (see manifest.json) from here (3 km).", "It is far from here (3 km).")]
    [InlineData("9 cells are far. They have flag 128 in quality.tif.", "9 cells are far.")]
    [InlineData("--covariate: a.tif has no data.", "“Terrain”: a.tif has no data.")]
    [InlineData("--logo needs a picture.", "The line logo of study.toml needs a picture.")]
    [InlineData($"{Work}/Río S. Juan/study.json is damaged.", "One of the study's own files is damaged.")]
    [InlineData($"{Work}/a/.idfraster-partial/new/grids/p24_T10.tif is low.", "One of the study's own files is low.")]
    public void The_cause_stays_and_what_is_out_of_reach_goes(string text, string shown) =>
        Assert.Equal(shown, Message.Verbatim(text).In(VoiceOf("make", "en")));

    [Theory]
    [InlineData("manifest.json")]
    [InlineData("No place is known as '--at'.")]
    [InlineData("It was read. a--b.csv has 3 rows.")]
    [InlineData($"It was read. {Work}/a/inputs/gauges/manifest.json is not used.")]
    [InlineData($"The layers are in {Work}/a/maps.")]
    public void The_users_own_names_stay(string text) => Assert.Equal(text, Message.Verbatim(text).In(VoiceOf("make", "en")));

    /// <summary>An option, a command, or a record that only the program reads. study.toml is the user's.</summary>
    [GeneratedRegex(@"(?<![\w'])--[a-z]|\bidfraster [a-z]|\w\.json\b|(?<!study)\.toml\b|quality\.tif|leave_one_out\.csv")]
    internal static partial Regex OutOfReach();

    private static Voice VoiceOf(string screen, string language) => PageVoice.Of(
        language == "es" ? Language.Spanish : Language.English,
        screen == "ask" ? PageControls.OfAsking : PageControls.OfStudies,
        Work);

    /// <summary>
    /// The words that the screen's own files show; and, in a study's form, its fields and the uses of its files.
    /// </summary>
    private static string[] TextsOn(string screen, Voice voice)
    {
        var words = PageWords.In(voice);
        var inFiles =
            from file in Directory.GetFiles(Repository.File($"src/IdfRaster.App/Page/{screen}"))
            from word in WordInPage().Matches(File.ReadAllText(file))
            select words[word.Groups["group"].Value][word.Groups["key"].Value];
        var fields = JsonSerializer.SerializeToNode(AdvancedFields.In(voice))!.AsArray()
            .Select(field => (string)field!["Label"]!);
        var uses = Enum.GetValues<FileUse>().Select(use => UseNames.Of(use).In(voice));
        return screen == "ask" ? [.. inFiles] : [.. inFiles, .. fields, .. uses];
    }

    [GeneratedRegex(@"(\{\{|words\.)(?<group>\w+)\.(?<key>\w+)")]
    private static partial Regex WordInPage();

    [GeneratedRegex("[«“](?<label>[^:»”]+)")]
    private static partial Regex Quoted();
}
