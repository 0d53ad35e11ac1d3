namespace IdfRaster.App.Messages;

/// <summary>Plain words for what the page has no way to reach.</summary>
internal static class PageEditorMessages
{
    public static Message OwnFile => new($"one of the study's own files", $"un archivo interno del estudio");

    public static Message SomeOption => new(
        $"a choice that is made outside this page", $"una opción que se elige fuera de esta página");

    public static Message SavedOption(string key, string file) => new($"the line {key} of {file}", $"el renglón {key} de {file}");
}
