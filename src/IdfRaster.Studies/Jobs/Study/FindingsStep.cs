using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Gathers what the other steps found at the gauges, and writes it.</summary>
internal static class FindingsStep
{
    public static StudyFindings Run(StudyWork work)
    {
        var found = StudyCautions.FindingsIn(work.Warnings);
        var findings = StudyFindings.Of(found, work.Area.Vicinity, work.MappedGauges, work.Plots);
        if (findings.Kinds.Count > 0)
        {
            StagedFile.WriteAllText(work.Stage(StudyFindings.FileName), findings.ToJson());
            foreach (var language in ScreeningTable.Languages)
            {
                using var stream = StagedFile.Create(work.Stage(FindingsTable.FileName(language)));
                FindingsTable.Of(findings, language).WriteCsv(stream);
            }
        }

        return findings;
    }
}
