using System.Reflection;
using System.Runtime.CompilerServices;

namespace IdfRaster.Settings;

/// <summary>Where a help page lists an option that a first run does not need.</summary>
internal enum HelpGroup
{
    Own,
    Rain,
    Method,
    Grid,
    General,
}

/// <summary>
/// Something that the user can set. Each is declared once, as an extension property of this type, beside the job that uses it.
/// Its option, its TOML key, its field in the app and its help all come from that declaration.
/// </summary>
/// <remarks>Its words are functions, since the help of two settings may name each other.</remarks>
/// <param name="Key">In lower case with hyphens, such as <c>r-bound</c>.</param>
/// <param name="Kind">How its value is written.</param>
/// <param name="Name">That of the declaring property. It tells apart the settings of two jobs that share a key.</param>
internal record Setting(string Key, ValueKind Kind, string Name)
{
    /// <summary>A key alone, for a message to name.</summary>
    public Setting(string key)
        : this(key, Values.Text(), key)
    {
    }

    /// <summary>A value to show with it in a message, such as <c>rain</c>.</summary>
    public string? Value { get; private init; }

    public Func<Message>? Help { get; init; }

    /// <summary>What the app calls it. A study's setting that has a label has a field.</summary>
    public Func<Message>? Label { get; init; }

    /// <summary>The values that its field offers, with their labels. The empty one leaves the default.</summary>
    public Func<IEnumerable<(string Value, Message Label)>>? Offers { get; init; }

    /// <summary>What its field shows while it is empty.</summary>
    public string? Example { get; init; }

    public string Placeholder { get; init; } = Kind.Placeholder;

    public HelpGroup Group { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Whether a command line gives it without its name.</summary>
    public bool IsOperand { get; init; }

    /// <summary>Whether it is one of the ways to give R, of which each replaces the others.</summary>
    public bool GivesR { get; init; }

    /// <summary>Whether new values join the saved ones, and do not replace them.</summary>
    public bool Adds { get; init; }

    /// <summary>
    /// From the given choices and the saved ones, whether its saved value is void: what describes a file does not pass to the
    /// file that replaces it.
    /// </summary>
    public Func<Choices, Choices, bool>? Lapses { get; init; }

    /// <summary>How manifests and other stored files name it, whichever front end wrote them: <c>--p24 10</c>.</summary>
    public string Stored => $"--{Key} {Value}".TrimEnd();

    /// <summary>Its key in a TOML file and in the app's form.</summary>
    public string TomlKey => Key.Replace('-', '_');

    /// <summary>Its name, as the subject of another message.</summary>
    public static implicit operator Message(Setting setting) => new($"{setting}", $"{setting}");

    /// <summary>The settings that a class declares, and then those shared ones of which it has no version of its own.</summary>
    public static Setting[] ListOf(Type declaring, params IEnumerable<Setting> shared)
    {
        var own = declaring.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Where(getter => getter.ReturnType.IsAssignableTo(typeof(Setting)))
            .OrderBy(getter => getter.MetadataToken)
            .Select(getter => (Setting)getter.Invoke(null, null)!);
        return [.. own.Concat(shared).DistinctBy(setting => setting.Name)];
    }

    /// <summary>This setting with a value, for a remedy or an example.</summary>
    public Setting With(string value) => this with { Value = value };

    public virtual bool Equals(Setting? other) => other is not null && (Name, Value) == (other.Name, other.Value);

    public override int GetHashCode() => HashCode.Combine(Name, Value);

    public sealed override string ToString() => Stored;
}

/// <summary>A setting whose value has this type.</summary>
internal sealed record Setting<T> : Setting
{
    public Setting(string key, ValueKind<T> kind, [CallerMemberName] string name = "")
        : base(key, kind, name)
    {
    }

    public T Default => ((ValueKind<T>)Kind).Default;
}
