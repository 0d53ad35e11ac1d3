using System.CommandLine;
using IdfRaster.Cli.Output;
using IdfRaster.Gis.Disk;

namespace IdfRaster.Cli.Options;

/// <summary>The option that gives a setting. Values stay text here, so that the setting's own reader words the errors.</summary>
internal sealed class SettingOption : Option<string[]>
{
    public SettingOption(Setting setting)
        : base(Terminal.NameOf(setting))
    {
        Setting = setting;
        CustomParser = _ => [];
        Required = setting.IsRequired;
        Arity = setting.Kind.Arity switch
        {
            Settings.Arity.Flag => ArgumentArity.Zero,
            Settings.Arity.One => ArgumentArity.ExactlyOne,
            _ => ArgumentArity.OneOrMore,
        };
    }

    public Setting Setting { get; }

    public IEnumerable<string> TextsIn(ParseResult parsed) => parsed.GetResult(this) switch
    {
        null or { Implicit: true } => [],
        { Tokens: [] } => ["true"],
        var result => result.Tokens.Select(token => WithHome(token.Value)),
    };

    private string WithHome(string text) =>
        Setting.Kind.Takes.HasFlag(Takes.Period) ? PeriodPrefix.Join(PeriodPrefix.Split(text)) : text;
}

/// <summary>A setting that a command takes without an option's name.</summary>
internal sealed class Operand : Argument<string[]>
{
    public Operand(Setting setting)
        : base(setting.Placeholder)
    {
        Setting = setting;
        CustomParser = _ => [];
        Arity = setting switch
        {
            { Kind.Arity: Settings.Arity.Many } => ArgumentArity.OneOrMore,
            { IsRequired: true } => ArgumentArity.ExactlyOne,
            _ => ArgumentArity.ZeroOrOne,
        };
    }

    public Setting Setting { get; }

    public IEnumerable<string> TextsIn(ParseResult parsed) => parsed.GetResult(this)?.Tokens.Select(token => token.Value) ?? [];
}
