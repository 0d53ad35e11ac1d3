using System.Collections.Immutable;
using IdfRaster.Text;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>
/// A study's settings as they were typed, on a command line, in a form or in study.toml. They stay text until they are used,
/// so that all three are read alike and can be saved as they came.
/// </summary>
internal sealed class StudyChoices
{
    private readonly ImmutableDictionary<Setting, string[]> values;

    private StudyChoices(ImmutableDictionary<Setting, string[]> values) => this.values = values;

    public static StudyChoices None { get; } = new(ImmutableDictionary<Setting, string[]>.Empty);

    public string? this[Setting setting] => All(setting) is [string first, ..] ? first : null;

    public IReadOnlyList<string> All(Setting setting) => values.GetValueOrDefault(setting, []);

    /// <summary>These choices with another. Values that are null or blank change nothing.</summary>
    public StudyChoices With(Setting setting, params IEnumerable<string?> given) =>
        given.Where(value => !string.IsNullOrWhiteSpace(value)).Select(value => value!.Trim()).ToArray() is [_, ..] kept
            ? new(values.SetItem(setting, kept))
            : this;

    public StudyChoices Without(params IEnumerable<Setting> settings) => new(values.RemoveRange(settings));

    /// <summary>These choices, with this value if they are silent.</summary>
    public StudyChoices OrElse(Setting setting, string? value) => this[setting] is null ? With(setting, value) : this;

    /// <summary>These choices, with the saved ones where they are silent.</summary>
    public StudyChoices Over(StudyChoices saved)
    {
        // What describes a file does not pass to the file that replaces it.
        saved = this[Setting.R] is null ? saved : saved.Without(Setting.RField, Setting.RBound, Setting.RBlend);
        saved = this[Setting.RField] is null ? saved : saved.Without(Setting.RBound);
        saved = this[Setting.Mask] is null ? saved : saved.Without(Setting.Where);
        return new(saved.values.SetItems(values));
    }

    public double? Number(Setting setting) => this[setting] is { } text ? NumberText.Parse(text, setting) : null;

    public T? Choice<T>(Setting setting)
        where T : struct, Enum => this[setting] is { } text ? Names.Choose<T>(text, setting) : null;

    public T[]? List<T>(Setting setting, Func<string, T> parse) =>
        this[setting] is { } text ? ListText.Parse(text, setting, parse) : null;
}
