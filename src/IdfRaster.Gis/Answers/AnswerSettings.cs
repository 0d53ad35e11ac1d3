namespace IdfRaster.Gis.Answers;

/// <summary>The settings of how an answer for a place is written.</summary>
internal static class AnswerSettings
{
    extension(Setting)
    {
        public static Setting<PointFormat?> Format => new("format", Values.OneOf<PointFormat>())
        {
            Help = () => new(
                $"Default: table, or what the name given to {Setting.Out} ends in.",
                $"El formato del resultado. Por omisión: table, o el que indique la extensión del archivo de {Setting.Out}."),
        };
    }
}
