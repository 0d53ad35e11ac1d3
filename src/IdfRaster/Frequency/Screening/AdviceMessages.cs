namespace IdfRaster.Frequency.Screening;

/// <summary>What to do about each kind of finding, or why nothing is needed.</summary>
internal static class AdviceMessages
{
    public static Message Nothing => new($"Nothing is needed.", $"No hace falta hacer nada.");

    public static Message UnlessMissingData => new(
        $"Nothing is needed, unless you have the missing readings.",
        $"No hace falta hacer nada, salvo que tenga las lecturas que faltan.");

    public static Message ZeroIsMissing => new(
        $"Nothing is needed: such a year is usually one without data.", $"No hace falta hacer nada: suelen ser años sin datos.");

    public static Message AtLeastThatMuch => new(
        $"Nothing is needed: at least that much rain fell.", $"No hace falta hacer nada: llovió al menos esa lámina.");

    public static Message UnlessFewGauges => new(
        $"Nothing is needed. Where gauges are scarce, a lower {Setting.MinYears} takes in more.",
        $"No hace falta hacer nada. Donde escasean las estaciones, un valor menor de {Setting.MinYears} admite más.");

    public static Message CorrectFile => new(
        $"To have those data used, correct them in the file.", $"Para que esos datos se usen, corríjalos en el archivo.");

    public static Message CheckHigh => new(
        $"Look for that storm at the neighbouring gauges. If it was real, keep it; if it is an error, leave out the year.",
        $"Busque esa tormenta en las estaciones vecinas. Si fue real, consérvela; si es un error, omita el año.");

    public static Message CheckLow => new(
        $"If it was a drought, keep it; if the gauge missed its storms, leave out the year.",
        $"Si fue una sequía, consérvelo; si la estación no registró sus tormentas, omita el año.");

    public static Message CheckReadings => new(
        $"Compare them with the original record. If they are wrong, correct them or leave out the year.",
        $"Cotéjelas con el registro original. Si son erróneas, corríjalas u omita el año.");

    public static Message CheckUnits => new(
        $"Check the unit and the column of the rain. If they cannot be corrected, leave out the gauge.",
        $"Revise la unidad y la columna de la lluvia. Si no se pueden corregir, omita la estación.");

    public static Message CheckCounter => new(
        $"Check that the logger does accumulate its rain. If so, nothing is needed.",
        $"Confirme que el equipo acumula la lluvia. Si es así, no hace falta hacer nada.");

    public static Message CheckKeys => new(
        $"If they are one gauge, make their keys and positions agree in the files. If not, nothing is needed.",
        $"Si son la misma estación, iguale sus claves y posiciones en los archivos. Si no, no hace falta hacer nada.");

    public static Message CheckCopy => new(
        $"Find out which gauge measured those years, and leave them out of the other.",
        $"Averigüe qué estación midió esos años, y omítalos en la otra.");

    public static Message CheckTail => new(
        $"See in the plot whether the curve follows the wettest years. If not, choose another {Setting.Distribution}.",
        $"Vea en la gráfica si la curva sigue a los años más lluviosos. Si no, elija otra {Setting.Distribution}.");

    public static Message CheckPlot => new(
        $"Look in the plot for a year that is in error, and leave it out. If there is none, keep the gauge.",
        $"Busque en la gráfica algún año erróneo, y omítalo. Si no lo hay, conserve la estación.");

    public static Message FitByRegions => new(
        $"Give each gauge a region of its own, with {Setting.Fit.With("regional")}.",
        $"Dé a cada estación su propia región, con {Setting.Fit.With("regional")}.");

    public static Message AddNeighbours => new(
        $"Each rests on its own record. Nothing is needed, but neighbours would make its rare depths surer.",
        $"Cada una se apoya solo en su registro. No hace falta hacer nada, pero con vecinas sus láminas extremas serían más "
        + $"seguras.");

    public static Message GivePosition => new(
        $"They are not in the maps. To use them, give their coordinates.",
        $"No entran en los mapas. Para usarlas, dé sus coordenadas.");

    public static Message CheckPosition => new(
        $"Check each position, and correct it if it is wrong: west is negative.",
        $"Revise cada posición, y corríjala si está mal: la longitud oeste es negativa.");
}
