namespace IdfRaster.App.Messages;

/// <summary>What the app's server says on any screen.</summary>
internal static class AppMessages
{
    public static Message NeedsToken => new(
        $"Open IdfRaster by the whole address that it printed when it started. That address changes each time.",
        $"Abra IdfRaster con la dirección completa que mostró al iniciar. Esa dirección cambia cada vez.");

    public static Message OtherSite => new(
        $"IdfRaster answers only its own page, at the address that it printed when it started.",
        $"IdfRaster solo responde a su propia página, en la dirección que mostró al iniciar.");

    public static Message BadRequest => new(
        $"The page sent something that could not be read. Reload it and try again.",
        $"La página envió algo que no se pudo leer. Recárguela e intente de nuevo.");

    public static Message Stopped => new(
        $"Stopped. Earlier results are as they were.", $"Se detuvo. Los resultados anteriores quedaron como estaban.");

    public static Message OutOfMemory => new(
        $"The machine ran out of memory. Try a smaller area.", $"Se agotó la memoria. Pruebe con un área más pequeña.");

    public static Message OwnFault(string kind, string detail) => new(
        $"IdfRaster met a fault of its own ({kind}: {detail}). Please report it.",
        $"IdfRaster tuvo una falla propia ({kind}: {detail}). Por favor repórtela.");

    public static Message PortTaken(int port) => new(
        $"Port {port:0} is in use, or is not allowed. Leave out {Setting.Port}, and a free one is taken.",
        $"El puerto {port:0} está ocupado o no se permite. Omita {Setting.Port} y se tomará uno libre.");

    public static Message OutsideFolder(string name) => new(
        $"'{name}' is not a name inside the working folder.", $"'{name}' no es un nombre dentro de la carpeta de trabajo.");

    public static Message NoSuchStudy(string name) => new(
        $"The working folder has no study named '{name}'.", $"La carpeta de trabajo no tiene un estudio llamado '{name}'.");

    public static Message Label(Message label) => new($"“{label}”", $"«{label}»");

    public static Message LabelWith(Message label, string value) => new($"“{label}: {value}”", $"«{label}: {value}»");
}
