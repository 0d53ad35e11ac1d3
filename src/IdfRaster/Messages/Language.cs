namespace IdfRaster.Messages;

/// <summary>A language in which people read our messages and results.</summary>
internal sealed class Language
{
    private Language(string code) => Code = code;

    public static Language Spanish { get; } = new("es");

    /// <summary>Each by its code.</summary>
    public static (string Code, Language Language)[] Choices => [(Spanish.Code, Spanish), (English.Code, English)];

    public static Language English { get; } = new("en");

    public string Code { get; }
}
