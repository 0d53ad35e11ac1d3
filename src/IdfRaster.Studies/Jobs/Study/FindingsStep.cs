using IdfRaster.Frequency.Screening;
using IdfRaster.Gis.Gauges;
using IdfRaster.Gis.Storage;

namespace IdfRaster.Studies.Jobs.Study;

/// <summary>Gathers what the other steps found at the gauges, and writes it.</summary>
internal static class FindingsStep
{
    public static void Run(StudyWork work)
    {
        var found = work.Warnings.All.SelectMany(warning => warning.Findings).Where(finding => Applies(finding, work));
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
    }

    private static bool Applies(GaugeFinding finding, StudyWork work)
    {
        string code = finding.Kind.Code;
        if (code == StationFindingKinds.WithoutPlace.Code)
        {
            // The fit has said so already.
            return !work.Warnings.Has(Reason.NoPosition.Code);
        }

        // A gauge at the area is where it should be, however far the others are.
        bool isOfRemoteness = code == StationFindingKinds.Stranded.Code || code == StationFindingKinds.Apart.Code;
        return !isOfRemoteness || !work.Area.Vicinity.Contains(finding.Position!.Value);
    }
}
