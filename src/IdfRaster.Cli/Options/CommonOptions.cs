using System.CommandLine;
using IdfRaster.Cli.Messages;

namespace IdfRaster.Cli.Options;

/// <summary>Options that several commands take, so that they are spelled and read alike.</summary>
internal static class CommonOptions
{
    /// <summary>An option that takes one value. Values stay text here, so that our own readers word the errors.</summary>
    /// <param name="setting">What it sets.</param>
    /// <param name="placeholder">Its choices, or English words in capitals, such as <c>VALUE|FILE</c>.</param>
    /// <param name="help">What it does.</param>
    /// <param name="required">Whether the command cannot run without it.</param>
    public static SettingOption<string> Value(Setting setting, string placeholder, Message help, bool required = false) =>
        new(setting, help) { HelpName = placeholder, Required = required };

    public static SettingOption<string[]> Repeated(Setting setting, string placeholder, Message help) =>
        new(setting, help) { HelpName = placeholder };

    public static SettingOption<bool> Flag(Setting setting, Message help) => new(setting, help) { Arity = ArgumentArity.Zero };

    public static SettingOption<bool> Overwrite() => Flag(Setting.Overwrite, CommonHelp.Overwrite).In(HelpGroup.General);

    public static SettingOption<string> ReturnPeriods() => Value(Setting.ReturnPeriods, "LIST", CommonHelp.ReturnPeriods);

    public static SettingOption<string> DailyFactor() => Value(Setting.DailyFactor, "X", CommonHelp.DailyFactor);

    public static SettingOption<string> AssumeCrs() => Value(Setting.AssumeCrs, "CRS", CommonHelp.AssumeCrs);

    public static SettingOption<string> Columns() => Value(Setting.Columns, "LIST", CommonHelp.Columns);

    public static SettingOption<string> Units(Message help) => Value(Setting.Units, "mm|cm|in|in/1000|m|mm/10", help);

    public static SettingOption<string[]> LeaveOut() => Repeated(Setting.LeaveOut, "KEY[:YEAR]", CommonHelp.LeaveOut);

    public static SettingOption<string> Threads() => Value(Setting.Threads, "N", CommonHelp.Threads).In(HelpGroup.General);

    public static SettingOption<string> Plot(Message what) => Value(Setting.Plot, "FILE", CommonHelp.Plot(what));

    public static SettingOption<string> TableFile(Message what) => Value(Setting.Out, "FILE", CommonHelp.TableFile(what));

    public static SettingOption<string> TableFormat() => Value(Setting.Format, "table|csv", CommonHelp.TableFormat);
}
