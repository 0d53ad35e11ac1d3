namespace IdfRaster.Cli.Messages;

/// <summary>The frame of help pages, and errors in a command line.</summary>
internal static class UsageMessages
{
    public static Message Program => new(
        $"Maps of rainfall depth and intensity for short durations, from 24-hour rain and the convectivity factor R.",
        $"Mapas de lámina e intensidad de lluvia para duraciones cortas, a partir de la lluvia de 24 horas y del factor de "
        + $"convectividad R.");

    public static Message Usage => new($"Usage:", $"Uso:");

    public static Message Commands => new($"Commands:", $"Comandos:");

    public static Message Arguments => new($"Arguments:", $"Argumentos:");

    public static Message Example => new($"Example:", $"Ejemplo:");

    public static Message FirstOptions => new($"To begin with:", $"Para empezar:");

    public static Message Options => new($"Options:", $"Opciones:");

    public static Message MoreOptions => new($"More options:", $"Más opciones:");

    public static Message RainOptions => new($"The rain and R:", $"La lluvia y el factor R:");

    public static Message MethodOptions => new($"The method:", $"El método:");

    public static Message GridOptions => new($"The grid:", $"La malla:");

    public static Message GeneralOptions => new($"General:", $"Generales:");

    public static Message Required => new($"Required.", $"Es obligatorio.");

    public static Message Help => new($"Show what a first run needs.", $"Muestra lo necesario para empezar.");

    public static Message HelpAll => new($"Show every option of a command.", $"Muestra todas las opciones de un comando.");

    public static Message Version => new($"Show the version.", $"Muestra la versión.");

    public static Message MoreHelp => new(
        $"For a command's options: idfraster maps --help. En español: idfraster ayuda.",
        $"Para ver las opciones de un comando: idfraster ayuda maps.");

    public static Message NotUnderstood => new($"These options cannot go together.", $"Estas opciones no pueden ir juntas.");

    public static Message Optional(Message name) => new($"[{name}]", $"[{name}]");

    public static Message SeeHelp(string command) => new($"See '{command} --help'.", $"Vea '{command} --help'.");

    public static Message NotTaken(string word, string command) => new(
        $"'{word}' is not something that '{command}' takes.", $"'{command}' no reconoce '{word}'.");

    public static Message QuoteIt(string corrected) => new(
        $"If it is part of the value before it, put that in quotes: '{corrected}'.",
        $"Si es parte del valor anterior, ponga éste entre comillas: '{corrected}'.");

    public static Message SpaceInValue(string option, string corrected) => new(
        $"The value of {option} has a space, so it needs quotes. Write: {corrected}",
        $"El valor de {option} lleva un espacio, así que necesita comillas. Escriba: {corrected}");

    public static Message SpaceInList(string option, string corrected) => new(
        $"A space splits the value of {option}. Write it without spaces: {corrected}",
        $"Un espacio parte el valor de {option}. Escríbalo sin espacios: {corrected}");

    public static Message NeedsValue(string option) => new(
        $"'{option}' needs a value after it.", $"'{option}' necesita un valor enseguida.");

    public static Message GivenTwice(string option) => new(
        $"'{option}' is given more than once. Keep one; a list goes in one value, with commas.",
        $"'{option}' aparece más de una vez. Deje una; una lista va en un solo valor, con comas.");

    public static Message NeedsCommand(IEnumerable<string> commands) => new(
        $"Give a command: '{commands:20}'.", $"Indique un comando: '{commands:20}'.");

    public static Message Missing(int count, IEnumerable<Message> names) => new(
        $"{names} {count:is|are} required.", $"{count:Falta|Faltan} {names}.");
}
