using IdfRaster.Gis;
using IdfRaster.Rain;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>What is said around a study's findings and cautions, by the command and the app alike.</summary>
internal static class StudyFindingMessages
{
    public static Message Tally(int findings, int gauges) => new(
        $"{findings:# finding|# findings} at {gauges:# gauge|# gauges}",
        $"{findings:# hallazgo|# hallazgos} en {gauges:# estación|# estaciones}");

    public static Message InYears(IEnumerable<int> years, Message detail) => new(
        $"{years:200} ({detail})", $"{years:200} ({detail})");

    public static Message ToCheck => new(
        $"To check, at the gauges that bear on the area", $"Por revisar, en las estaciones que influyen en el área");

    public static Message NothingToCheck => new(
        $"Nothing needs a check at the gauges that bear on the area.",
        $"No hay nada que revisar en las estaciones que influyen en el área.");

    public static Message Settled => new(
        $"For your information, at the gauges that bear on the area",
        $"Solo para su información, en las estaciones que influyen en el área");

    public static Message Elsewhere => new(
        $"At gauges over {SupportLimits.FarKilometres} km from the area, or of unknown place",
        $"En estaciones a más de {SupportLimits.FarKilometres} km del área, o sin ubicación");

    public static Message AddGauges => new(
        $"The depths are less certain there. Add gauges if you have them, or design with the upper bound.",
        $"Ahí las láminas son más inciertas. Agregue estaciones si las tiene, o diseñe con el límite superior.");

    public static Message MoreGauges => new(
        $"Add gauges if you have them, also from around the area.",
        $"Agregue estaciones si las tiene, también de los alrededores del área.");

    public static Message UseUpperBound => new(
        $"For important works, design with the upper bound.", $"En obras importantes, diseñe con el límite superior.");

    public static Message GiveMeasuredR => new(
        $"If the area has such rain, give a measured R with {Setting.R}.",
        $"Si el área tiene lluvia de ese tipo, dé un R medido con {Setting.R}.");

    public static Message CheckR => new(
        $"Check R there. If it is right, those depths are less certain.",
        $"Revise ahí R. Si es correcto, esas láminas son más inciertas.");
}
