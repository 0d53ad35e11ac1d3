using System.CommandLine;
using IdfRaster.Cli.Output;

namespace IdfRaster.Cli.Options;

/// <summary>A command, with what its help page says.</summary>
internal sealed class Verb(string name, Message summary, string example) : Command(name)
{
    public Message Summary => summary;

    /// <summary>The command line that its help page ends on.</summary>
    public string Example => example;

    /// <summary>The few settings that a first run needs, which are all that its short help lists.</summary>
    public Setting[] Essentials { get; init; } = [];

    /// <summary>Gives it an option or an operand for each of a job's settings, and what to do with the user's choices.</summary>
    public Verb Running(IEnumerable<Setting> settings, Action<Choices, Terminal> run, Terminal terminal)
    {
        foreach (var setting in settings)
        {
            if (setting.IsOperand)
            {
                Add(new Operand(setting));
            }
            else if (setting != Setting.Lang)
            {
                Add(new SettingOption(setting));
            }
        }

        SetAction(parsed => run(ChoicesIn(parsed).With(Setting.Lang, terminal.Languages.Asked?.Code), terminal));
        return this;
    }

    private Choices ChoicesIn(ParseResult parsed)
    {
        var choices = Choices.None;
        foreach (var operand in Arguments.Cast<Operand>())
        {
            choices = choices.With(operand.Setting, operand.TextsIn(parsed));
        }

        foreach (var option in Options.OfType<SettingOption>())
        {
            choices = choices.With(option.Setting, option.TextsIn(parsed));
        }

        return choices;
    }
}
