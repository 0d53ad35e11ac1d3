namespace IdfRaster.Studies;

/// <summary>What is wrong with a program's request.</summary>
internal static class JobMessages
{
    public static Message Subject => new($"The job", $"La tarea");

    public static Message NoSuchSetting(string job, string key, Message? suggestion) => new(
        $"'{job}' has no setting '{key}'.{suggestion:+}", $"'{job}' no tiene la opción '{key}'.{suggestion:+}");
}
