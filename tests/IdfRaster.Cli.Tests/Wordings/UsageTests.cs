using System.Text.RegularExpressions;
using IdfRaster.Cli.Output;

namespace IdfRaster.Cli.Tests.Wordings;

/// <summary>The choice of language, help pages, and slips in a command line.</summary>
public sealed class UsageTests
{
    public static TheoryData<string> Commands =>
    [
        "", "maps", "point", "fit", "grid", "atlas", "contours", "zones", "storm", "rate", "compare", "calibrate", "flows",
        "flows factors", "flows regional", "flows estimate", "inspect", "doctor", "app", "report", "study",
    ];

    [Theory]
    [InlineData("", "", "en")]
    [InlineData("", "LANG=es_MX.UTF-8", "es")]
    [InlineData("", "LANG=et_EE.UTF-8", "en")]
    [InlineData("", "LANG=es_MX.UTF-8 LC_MESSAGES=en_US", "en")]
    [InlineData("", "LANG=en_US LC_MESSAGES=en_US LC_ALL=es_AR", "es")]
    [InlineData("", "LANG=es_MX LC_ALL=C", "en")]
    [InlineData("", "LANG=es_MX LC_ALL=", "es")]
    [InlineData("", "LC_ALL=en_US IDFRASTER_LANG=es", "es")]
    [InlineData("--lang en", "LC_ALL=es_MX IDFRASTER_LANG=es", "en")]
    [InlineData("point --lang=es", "LANG=en_US", "es")]
    [InlineData("ayuda", "LANG=en_US", "es")]
    public void Messages_follow_the_option_then_the_variable_then_the_system(string line, string variables, string code)
    {
        var set = Words(variables).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        Assert.Equal(code, Languages.Of(Words(line), set.GetValueOrDefault).OfMessages.Code);
    }

    [Fact]
    public void The_real_program_reads_the_systems_language()
    {
        var start = Tool.Process("point", "--r", "0.4");
        start.Environment.Remove("LC_ALL");
        start.Environment.Remove("LC_MESSAGES");
        start.Environment["LANG"] = Spanish.Locale;
        ProgramRun.Of(start).IsRefused("láminas de 24 horas");
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_help_page_comes_in_Spanish_with_the_same_options(string command)
    {
        string page = Tool.RunIn(Spanish.Locale, [.. Words(command), "--help-all"]).Succeeds().Output;

        // A command's name is not translated, and an example is a command line.
        Spanish.HasNoEnglish(Regex.Replace(page, @"(?m)^  (idfraster .*|[a-z]+ )", ""));
        Assert.Equal(Listed(Tool.Run([.. Words(command), "--help-all"]).Output), Listed(page));
        Assert.Contains("--lang", Listed(page));
        Assert.DoesNotMatch("DEGREES|TIME", page);
        Assert.Equal(page, Tool.Run(["ayuda", .. Words(command), "--help-all"]).Succeeds().Output);

        string shortPage = Tool.RunIn(Spanish.Locale, [.. Words(command), "--help"]).Succeeds().Output;
        Assert.Equal(shortPage, Tool.Run(["ayuda", .. Words(command)]).Succeeds().Output);
        Assert.Equal(shortPage, Tool.Run([.. Words(command), "--ayuda"]).Succeeds().Output);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_short_help_lists_every_option_that_its_usage_its_options_and_its_examples_name(string command)
    {
        var all = Listed(Tool.Run([.. Words(command), "--help-all"]).Output);
        Assert.All(["C", Spanish.Locale], locale =>
        {
            string page = Tool.RunIn(locale, [.. Words(command), "--help"]).Succeeds().Output;
            var named = Regex.Matches(page, "--[a-z0-9-]+").Select(match => match.Value).Intersect(all);
            Assert.Empty(named.Except(Listed(page)));
            Assert.Contains("--help-all", Listed(page));
            Assert.InRange(page.Count('\n'), 1, 45);
        });
    }

    [Theory]
    [InlineData("maps")]
    [InlineData("grid")]
    [InlineData("study")]
    public void The_short_help_shows_the_mask_that_where_chooses_from(string command) =>
        Assert.Subset(Listed(Tool.Run(command, "--help").Output).ToHashSet(), new HashSet<string> { "--mask", "--where" });

    [Theory]
    [InlineData("maps", "--out")]
    [InlineData("point", "--at")]
    [InlineData("fit", "--out")]
    [InlineData("storm", "--duration")]
    public void The_few_options_of_a_first_run_come_first(string command, string option)
    {
        string page = Tool.Run(command, "--help-all").Output;
        string first = page.Split("To begin with:\n")[1].Split("\n\n")[0];
        Assert.Contains($"  {option} ", first);
        Assert.InRange(Regex.Count(first, "(?m)^  --"), 2, 7);
        Assert.Equal(Regex.Match(page, "(?m)^  --.*").Value, first.Split('\n')[0]);
    }

    [Theory]
    [InlineData("point mexico --at 25.67, -100.31", "--at 25.67,-100.31")]
    [InlineData("point --at 25.67 -100.31 mexico", "--at 25.67,-100.31")]
    [InlineData("point --r 0.4 --p24 10=90 --at 25.67 , -100.31", "--at 25.67,-100.31")]
    [InlineData("point mexico --at 25,67 -100,31", "--at \"25,67;-100,31\"")]
    [InlineData("point mexico --durations 5, 10, 1h", "--durations 5,10,1h")]
    [InlineData("maps mexico --where name=Nuevo León --out x", "--where \"name=Nuevo León\"")]
    [InlineData("maps --where name=San Luis Potosí mexico --out x", "--where \"name=San Luis Potosí\"")]
    [InlineData("maps mexico --out Mis mapas nuevos", "--out \"Mis mapas nuevos\"")]
    [InlineData("maps mexico --salida x", "'--out'?")]
    [InlineData("maps mexico --duración 60", "'--durations'?")]
    [InlineData("storm mexico --duración 60", "'--duration'?")]
    [InlineData("point mexico --periodo_de_retorno=10", "'--return-periods'?")]
    [InlineData("point mexico --idioma es", "'--lang'?")]
    [InlineData("tormenta", "'storm'?")]
    [InlineData("flows estimar", "'estimate'?")]
    [InlineData("point mexico --at", "'--at'")]
    [InlineData("point mexico --lang", "'--lang'")]
    [InlineData("point mexico --method bell --method chen", "'--method'")]
    [InlineData("storm mexico --step 10", "--duration, --return-period")]
    [InlineData("flows", "factors, regional, estimate")]
    [InlineData("point mexico --lang fr", "es, en")]
    public void A_slip_gets_its_remedy_in_both_languages(string line, string remedy)
    {
        Tool.Run(Words(line)).IsRefused(remedy);
        Assert.Contains(remedy, Spanish.Run(2, Words(line)).Error);
    }

    [Fact]
    public void A_missing_argument_is_named_in_the_readers_words()
    {
        Tool.Run("fit").IsRefused("FILE is required");
        Assert.Contains("Falta ARCHIVO", Spanish.Run(2, "fit").Error);
    }

    [Fact]
    public void A_Spanish_word_for_an_option_that_the_command_lacks_suggests_no_other() =>
        Assert.DoesNotContain("Did you mean", Tool.Run("rate", "--salida", "x").Error);

    private static List<string> Listed(string page) =>
        [.. Regex.Matches(page, "(?m)(?<=^  )--[a-z0-9-]+").Select(match => match.Value)];

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
