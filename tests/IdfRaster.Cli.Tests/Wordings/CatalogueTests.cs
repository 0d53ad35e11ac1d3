using System.Reflection;
using System.Text.RegularExpressions;
using IdfRaster.Arithmetic;
using IdfRaster.Methods;

namespace IdfRaster.Cli.Tests.Wordings;

/// <summary>Holds every message to both languages and to one set of arguments.</summary>
public sealed partial class CatalogueTests
{
    /// <summary>The static classes that give nothing but messages. Each lies beside the code that says them.</summary>
    private static readonly Type[] Catalogues =
    [
        .. from assembly in ArchitectureTests.Assemblies
           from type in assembly.GetTypes()
           where type is { IsAbstract: true, IsSealed: true, IsNested: false }
           where Regex.IsMatch(type.Name, "(Messages|Words|Labels|Help|Text|Summary|Summaries|Findings|Names|Placeholders)$")
           let members = type.GetMethods(BindingFlags.Public | BindingFlags.Static)
           where members.Length > 0 && members.All(member => member.ReturnType == typeof(Message))
           where members.SelectMany(member => member.GetParameters()).All(given => !given.ParameterType.IsEnum)
           select type,
    ];

    public static TheoryData<string> Names => [.. Catalogues.Select(type => type.Name)];

    /// <summary>Every message that is not the command line's own, with sample arguments.</summary>
    internal static IEnumerable<(string Name, Message Message)> Shared =>
        from catalogue in Catalogues
        where catalogue.Assembly != typeof(Program).Assembly
        from member in catalogue.GetMethods(BindingFlags.Public | BindingFlags.Static)
        let arguments = member.GetParameters().Select(parameter => Sample(parameter.ParameterType, parameter.Position))
        select ($"{catalogue.Name}.{member.Name}", (Message)member.Invoke(null, [.. arguments])!);

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_message_has_both_languages_and_the_same_arguments(string catalogue)
    {
        var members = Catalogues.Single(type => type.Name == catalogue).GetMethods(BindingFlags.Public | BindingFlags.Static);
        Assert.NotEmpty(members);
        Assert.Empty(members.SelectMany(member =>
        {
            object[] arguments =
                [.. member.GetParameters().Select(parameter => Sample(parameter.ParameterType, parameter.Position))];
            var message = Assert.IsType<Message>(member.Invoke(null, arguments));
            return Faults(message, arguments).Select(fault => $"{member.Name}: {fault}");
        }).ToList());
    }

    [Fact]
    public void So_has_what_methods_say_of_themselves() => Assert.Empty(
        MethodCatalogue.All(
            series: Series.Annual).SelectMany(method => Faults(method.Credit, []).Concat(Faults(method.Formula, []))));

    [Fact]
    public void So_have_the_help_and_the_label_of_every_setting()
    {
        var declaring = ArchitectureTests.Assemblies.SelectMany(assembly => assembly.GetTypes())
            .Where(
                type => type is { IsAbstract: true, IsSealed: true } && type.Name.EndsWith("Settings", StringComparison.Ordinal));
        var words = declaring.SelectMany(type => Setting.ListOf(type))
            .SelectMany(
                setting => new[] { setting.Help, setting.Label }.OfType<Func<Message>>(), (setting, text) => (setting, text))
            .ToList();

        Assert.InRange(words.Count, 200, int.MaxValue);
        Assert.Empty(words.SelectMany(word => Faults(word.text(), []).Select(fault => $"{word.setting}: {fault}")).ToList());
    }

    [Fact]
    public void A_faulty_message_is_caught()
    {
        const int Count = 3;
        Assert.Single(Faults(new($"It has {Count} cells.", $"Tiene celdas."), []));
        Assert.Single(Faults(new($"It has the cells.", $"It has the cells."), []));
        Assert.Single(Faults(new($"Words.", $""), []));
        Assert.Single(Faults(new($"Words.", $"Palabras."), [Count]));
    }

    [Fact]
    public void Only_the_command_line_speaks_of_flags() =>
        Assert.Empty(Shared.Where(one => Flag().IsMatch(one.Message.English + one.Message.Spanish)).Select(one => one.Name));

    private static IEnumerable<string> Faults(Message message, object[] arguments)
    {
        var english = ArgumentsIn(message.WordingIn(Language.English));
        var spanish = ArgumentsIn(message.WordingIn(Language.Spanish));
        if (message.English.Length == 0 || message.Spanish.Length == 0)
        {
            yield return "a language is missing";
        }

        if (!english.SetEquals(spanish))
        {
            yield return $"the arguments differ: {string.Join(", ", english.Except(spanish).Union(spanish.Except(english)))}";
        }

        foreach (string unused in arguments.Select(Key).Where(key => !english.Any(used => used.Contains(key))))
        {
            yield return $"an argument is not shown: {unused}";
        }

        var words = message.WordingIn(Language.Spanish).Parts.Select(part => part.IsArgument ? $"'{part.Format}' " : part.Value);
        if (Record.Exception(() => Spanish.HasNoEnglish(string.Concat(words))) is { } fault)
        {
            yield return fault.Message;
        }
    }

    private static HashSet<string> ArgumentsIn(Wording wording) =>
        [.. wording.Parts.Where(part => part.IsArgument).Select(part => Key(part.Value))];

    private static string Key(object? argument) => argument switch
    {
        Setting setting => setting.Stored,
        System.Collections.IEnumerable items and not string => string.Join(',', items.Cast<object>().Select(Key)),
        _ => FormattableString.Invariant($"{argument}"),
    };

    /// <summary>A value of a parameter's type that no other parameter has.</summary>
    private static object Sample(Type type, int position)
    {
        int number = 71 + position;
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type != typeof(string) && type.IsAssignableTo(typeof(System.Collections.IEnumerable)))
        {
            var itemType = type.GetElementType() ?? type.GenericTypeArguments[0];
            var items = Array.CreateInstance(itemType, 1);
            items.SetValue(Sample(itemType, position), 0);
            return items;
        }

        return type.Name switch
        {
            nameof(String) => $"texto{number}",
            nameof(Message) => Message.Verbatim($"mensaje{number}"),
            nameof(Setting) => new Setting($"ajuste{number}"),
            nameof(Duration) => Duration.FromMinutes(number),
            nameof(ReturnPeriod) => ReturnPeriod.FromYears(number),
            nameof(Position) => new Position(number, number),
            nameof(Interval) => new Interval(number, number + 0.5),
            nameof(Int32) => number,
            nameof(Int64) => (long)number,
            nameof(Double) => (double)number,
            _ => throw new NotSupportedException($"A message takes plain values, not {type.Name}."),
        };
    }

    [GeneratedRegex("--[a-z]")]
    private static partial Regex Flag();
}
